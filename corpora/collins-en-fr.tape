>u1<actor >u5<[ˈæktə] >u4<n >u5<acteur >u4<m>u5<, -trice >u4<f.
>u1<almond >u5<[ˈɑːmənd] >u3<1 >u4<n >u5<amande >u4<f; (tree) >u5<amandier >u4<m. >u3<2 >u4<cpd >u3<~ oil >u5<huile d'amande.
>u1<baker >u5<[ˈbeɪkə] >u4<n >u5<boulanger >u4<m>u5<, -ère >u4<f.
>u1<bat>u2<1 >u5<[bæt] >u4<n (Zool) >u5<chauve-souris >u4<f.
>u1<bat>u2<2 >u4<n >u3<(a) >u4<(Cricket) >u5<batte >u4<f. >u3<(b) >u4<(blow) >u5<coup >u4<m.
>u1<bicycle >u5<[ˈbaɪsɪkl] >u4<n >u5<bicyclette >u4<f>u5<, vélo >u4<m. >u3<to go by ~ >u5<aller à >u4<or >u5<en bicyclette.
>u1<brook >u5<[brʊk] >u4<n >u5<ruisseau, ru >u4<(liter) m.
>u1<chalk >u5<[tʃɔːk] >u4<n >u5<craie >u4<f; (Geol) >u5<calcaire >u4<m.
>u1<crumb >u5<[krʌm] >u4<n >u5<miette >u4<f; (fig) >u5<brin, soupçon >u4<m.
>u1<depend >u5<[dɪˈpend] >u4<vi >u5<dépendre (>u4<on >u5<de). >u3<it ~s >u5<cela dépend.
>u1<door >u4<in cpds >u5<de porte; >u3<~bell >u4<n >u5<sonnette >u4<f>u5<; >u3<~ handle >u4<n >u5<poignée >u4<f>u5<; >u3<~mat >u4<n >u5<paillasson >u4<m.
>u1<eager >u5<[ˈiːgə] >u4<adj >u5<désireux, -euse, avide (>u4<for >u5<de).
>u1<fog >u5<[fɒg] >u4<n >u5<brouillard >u4<m; (Naut) >u5<brume >u4<f; (Phot) >u5<voile >u4<m.
>u1<geese >u5<[giːs] >u4<npl see >u3<goose>u5<.
>u1<grey >u4<(Brit)>u5<, >u3<gray >u4<(US) adj >u5<gris.
>u1<hurry >u5<[ˈhʌrɪ] >u3<1 >u4<n >u5<hâte, précipitation >u4<f. >u3<2 >u4<vi >u5<se dépêcher. >u3<~ up, please! >u5<dépêchez-vous, s'il vous plaît!
>u1<ink >u5<[ɪŋk] >u4<n >u5<encre >u4<f. >u3<to write in ~ >u5<écrire à l'encre.
>u1<lift >u5<[lɪft] >u4<n (Brit) >u5<ascenseur >u4<m; (for goods) >u5<monte-charge >u4<m inv.
>u1<lock >u5<[lɒk] >u4<n >u3<(a) >u4<[door, box] >u5<serrure >u4<f. >u3<(b) >u4<[canal] >u5<écluse >u4<f.
>u1<marrow >u5<[ˈmærəʊ] >u4<n >u3<(a) >u4<(Anat) >u5<moelle >u4<f. >u3<(b) >u4<(Brit Culin) >u5<courge >u4<f.
>u1<nap >u5<[næp] >u4<n >u5<(petit) somme >u4<m. >u3<to have >u4<or >u3<take a ~ >u5<faire la sieste.
>u1<pliers >u5<[ˈplaɪəz] >u4<npl >u5<pinces, tenailles >u4<fpl.
>u1<pupil >u5<[ˈpjuːpl] >u4<n (Scol) >u5<élève >u4<mf.
>u1<scale >u5<[skeɪl] >u4<n >u3<(a) >u4<(Mus) >u5<gamme >u4<f. >u3<(b) ~s >u4<pl >u5<balance >u4<f.
>u1<student >u5<[ˈstjuːdənt] >u4<n (Univ) >u5<étudiant(e) >u4<m(f).
>u1<wharf >u5<[wɔːf] >u4<n, pl >u3<wharves >u5<quai >u4<or >u5<débarcadère >u4<m.
