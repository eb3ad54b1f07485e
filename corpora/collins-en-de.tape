>u1<anchor >u5<[ˈæŋkə] >u3<1 >u4<n (Naut) >u5<Anker >u4<m; (fig) >u5<Halt, Rückhalt >u4<m. >u3<to drop ~ >u5<vor Anker gehen. >u3<2 >u4<vt >u5<verankern.
>u1<apron >u5<[ˈeɪprən] >u4<n >u3<(a) >u5<Schürze >u4<f; (of smith) >u5<Schurz >u4<m. >u3<(b) >u4<(Aviat) >u5<Vorfeld >u4<nt.
>u1<badger >u5<[ˈbædʒə] >u4<n (Zool) >u5<Dachs >u4<m.
>u1<bark>u2<1 >u5<[bɑːk] >u4<n (of tree) >u5<Rinde, Borke >u4<f.
>u1<bark>u2<2 >u4<vi >u5<bellen (>u4<at >u5<nach +>u4<dat>u5<); >u4<(inf: person) >u5<schnauzen.
>u1<beacon >u5<[ˈbiːkən] >u4<n >u5<Leucht- >u4<or >u5<Signalfeuer >u4<nt.
>u1<boot >u5<[buːt] >u4<n >u3<(a) >u5<Stiefel >u4<m. >u3<(b) >u4<(Brit Aut) >u5<Kofferraum >u4<m. >u3<(c) ~s >u4<pl (old) >u5<Hausknecht >u4<m.
>u1<cable >u5<[ˈkeɪbl] >u4<n >u3<(a) >u4<(Elec) (wire) >u5<Kabel >u4<nt; (flex) >u5<(Anschluss)schnur >u4<f. >u3<(b) >u4<(Naut) (rope) >u5<Trosse >u4<f; (Telec) >u5<Telegramm >u4<nt.
>u1<candle >u4<in cpds >u5<Kerzen-; >u3<~ end >u4<n >u5<Kerzenstummel >u4<m>u5<; >u3<~light >u4<n >u5<Kerzenlicht >u4<nt>u5<; >u3<by ~light >u5<bei Kerzenschein; >u3<~lit >u4<adj >u5<von Kerzen erhellt.
>u1<colour >u4<(Brit)>u5<, >u3<color >u4<(US) >u4<n >u5<Farbe >u4<f.
>u1<dawdle >u5<[ˈdɔːdl] >u4<vi >u5<trödeln, bummeln >u4<(inf)>u5<. >u3<don't ~, we're late! >u5<beeil dich, weil es spät ist!
>u1<dentist >u5<[ˈdentɪst] >u4<n >u5<Zahnarzt >u4<m>u5<, Zahnärztin >u4<f.
>u1<ember >u5<[ˈembə] >u4<n (usu pl) >u5<Glut >u4<f.
>u1<ferry >u5<[ˈferɪ] >u3<1 >u4<n >u5<Fähre >u4<f. >u3<2 >u4<vt >u3<(a) >u4<(by boat) >u5<übersetzen. >u3<(b) >u4<(by car) >u5<hin- und herfahren.
>u1<gate >u5<[geɪt] >u4<n >u5<Gartentür >u4<f or >u5<-tor >u4<nt>u5<; >u4<(Sport) >u5<Zuschauerzahl >u4<f.
>u1<glove >u5<[glʌv] >u4<n >u5<Handschuh >u4<m. >u3<to fit like a ~ >u5<wie angegossen sitzen >u4<or >u5<passen.
>u1<hedge >u5<[hedʒ] >u4<n >u5<Hecke >u4<f; (fig, Fin) >u5<Absicherung >u4<f >u5<(>u4<against >u5<gegen).
>u1<jacket >u5<[ˈdʒækɪt] >u4<n >u5<Sommer-, Regen- >u4<or >u5<Winterjacke >u4<f; (of book) >u5<Umschlag >u4<m.
>u1<kettle >u5<[ˈketl] >u4<n >u5<(Wasser)kessel >u4<m. >u3<to put >u4<or >u3<set the ~ on >u5<Wasser aufsetzen.
>u1<ladder >u5<[ˈlædə] >u4<n >u5<Leiter >u4<f (also fig); (esp Brit: in tights) >u5<Laufmasche >u4<f.
>u1<mice >u5<[maɪs] >u4<pl see >u3<mouse>u5<.
>u1<neighbour >u5<[ˈneɪbə] >u4<n >u5<Nachbar(in) >u4<m(f).
>u1<oats >u5<[əʊts] >u4<npl >u5<Hafer >u4<m; (Cook) >u5<Haferflocken >u4<pl.
>u1<pedal>u3<: >u3<~ bin >u4<n >u5<Treteimer >u4<m>u5<; >u3<~-driven >u4<adj >u5<mit Tretantrieb.
>u1<quay >u5<[kiː] >u4<n >u5<Kai >u4<or >u5<Pier >u4<m.
>u1<rook >u5<[rʊk] >u4<n >u3<(a) >u4<(Orn) >u5<Saatkrähe >u4<f. >u3<(b) >u4<(Chess) >u5<Turm >u4<m.
>u1<tram >u5<[træm] >u4<n >u5<Straßenbahn, Tram >u4<(S Ger, Sw) f.
