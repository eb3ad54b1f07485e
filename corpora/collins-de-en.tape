>u1<Abend >u4<m >u3<-s, -e >u5<evening; >u4<(liter) >u5<eve. >u3<am ~ >u5<in the evening; >u3<zu ~ essen >u5<to have >u4<or >u5<eat supper.
>u1<Angestellte(r) >u4<mf decl as adj >u5<employee.
>u1<Apfel >u4<m >u3<-s, ¨- >u5<apple.
>u1<Bank>u2<1 >u4<f >u3<-, ¨-e >u5<bench; >u4<(in Kirche) >u5<pew; >u4<(Geol) >u5<layer, bed.
>u1<Bank>u2<2 >u4<f >u3<-, -en >u4<(Fin) >u5<bank. >u3<die ~ sprengen >u5<to break the bank.
>u1<Baum >u4<m >u3<-(e)s, ¨-e >u3<(a) >u5<tree. >u3<(b) >u4<(Naut) >u5<boom.
>u1<Blumen-: ~beet >u4<nt >u5<flower bed; >u3<~kohl >u4<m, no pl >u5<cauliflower; >u3<b~reich >u4<adj >u5<flowery; >u3<~topf >u4<m >u5<flowerpot.
>u1<bremsen >u3<1 >u4<vi >u5<to brake. >u3<2 >u4<vt >u3<(a) >u4<(Fahrzeug) >u5<to slow down. >u3<(b) >u4<(fig) >u5<to curb, to check.
>u1<Bub >u4<m (inf)>u5<, >u3<Bube >u4<m (old) >u5<boy, lad.
>u1<danken >u4<vi >u5<to thank (>u4<für >u5<for). >u3<nichts zu ~ >u5<not at all.
>u1<Delphin>u5<, >u3<Delfin >u4<m (Zool) >u5<dolphin.
>u1<Eis >u4<nt >u3<-es>u5<, >u4<no pl >u3<(a) >u5<ice. >u3<(b) >u4<(Cook) >u5<ice (cream).
>u1<Fahrrad >u4<(N Ger)>u5<, >u3<Velo >u4<nt (Sw) >u5<bicycle.
>u1<Faden >u4<m >u3<-s, ¨- >u5<thread; >u4<(Med) >u5<stitch. >u3<den ~ verlieren >u4<or >u3<suchen >u4<or >u3<aufnehmen >u5<to lose >u4<or >u5<seek >u4<or >u5<resume the thread.
>u1<Ferien >u4<pl >u5<holidays >u4<pl (Brit)>u5<, vacation >u4<(US)>u5<.
>u1<Garten-: ~bau >u4<m >u5<horticulture; >u3<~haus >u4<nt >u3<(a) >u5<summer house. >u3<(b) >u4<(Hinterhaus) >u5<rear building; >u3<~zwerg >u4<m >u5<garden gnome; >u4<(pej inf) >u5<squirt.
>u1<gern>u5<, >u3<gerne >u4<adv >u5<gladly. >u3<etw ~ tun >u5<to like >u4<or >u5<enjoy doing sth.
>u1<Hefe >u4<f (N Ger)>u5<, >u3<Germ >u4<m (Aus) >u5<yeast.
>u1<Joghurt>u5<, >u3<Jogurt>u5<, >u3<Yoghurt >u4<m or nt >u5<yogurt.
>u1<klug >u4<adj >u5<clever, bright; >u4<(Rat) >u5<sound. >u3<aus etw ~ werden >u5<to make sense of sth.
>u1<Lampe >u4<f >u3<-, -n >u5<lamp, light; >u4<(Elec) (Birne) >u5<bulb.
>u1<mähen >u4<vti (Gras) >u5<to mow; >u4<(Getreide) >u5<to reap.
>u1<Nudel >u4<f >u3<-, -n >u3<(a) >u5<noodle. >u3<(b) ~n >u4<pl >u5<pasta.
>u1<Photo >u4<nt siehe >u3<Foto>u5<.
>u1<Quark >u4<m >u3<-s>u5<, >u4<no pl >u5<curd cheese; >u4<(inf: Unsinn) >u5<rubbish. >u3<so ein ~! >u5<what nonsense!
>u1<Saal >u4<m >u3<-(e)s>u5<, >u4<pl >u3<Säle >u5<hall.
>u1<Zug >u4<m >u3<-(e)s, ¨-e >u3<(a) >u4<(Rail) >u5<train. >u3<mit dem ~ fahren >u5<to go >u4<or >u5<travel by train. >u3<(b) >u4<(Chess) >u5<move.
