>u1<abeille >u5<[abɛj] >u4<nf >u5<bee.
>u1<aiguille >u5<[egɥij] >u4<nf >u3<(a) >u5<needle; >u4<[horloge] >u5<hand. >u3<(b) >u4<(Rail) >u5<point >u4<(Brit)>u5<, switch >u4<(US)>u5<.
>u1<boulanger, -ère >u5<[bulɑ̃ʒe, ɛʀ] >u4<nm,f >u5<baker.
>u1<brume >u5<[bʀym] >u4<nf (Mét) >u5<mist; >u4<(fig) >u5<haze.
>u1<cheval>u5<, >u4<pl >u3<-aux >u5<[ʃəval, o] >u4<nm >u5<horse. >u3<à ~ >u5<on horseback; >u3<monter à ~ >u5<to ride >u4<ou >u5<mount a horse.
>u1<clé>u5<, >u3<clef >u5<[kle] >u4<nf >u5<key; >u4<(Tech) >u5<spanner; >u4<(Mus) >u5<clef.
>u1<compter >u5<[kɔ̃te] >u3<1 >u4<vt >u5<to count. >u3<2 >u4<vi >u3<(a) >u5<to matter. >u3<(b) >u5<to rely (>u4<sur >u5<on).
>u1<cru>u2<1>u3<, e >u5<[kʀy] >u4<adj >u5<raw; >u4<(lumière) >u5<harsh.
>u1<cru>u2<2 >u5<[kʀy] >u4<nm >u5<vineyard; >u4<(vin) >u5<vintage.
>u1<danseur, -euse >u5<[dɑ̃sœʀ, øz] >u4<nm,f >u5<dancer.
>u1<doigt >u5<[dwa] >u4<nm >u5<finger. >u3<montrer >u4<ou >u3<désigner du ~ >u5<to point (out).
>u1<éclair >u5<[eklɛʀ] >u3<1 >u4<nm >u5<flash (of lightning). >u3<2 >u4<adj inv >u5<lightning.
>u1<facteur, -trice >u5<[faktœʀ, tʀis] >u4<nm,f >u5<postman, postwoman.
>u1<feu >u5<[fø] >u4<nm >u3<(a) >u5<fire. >u3<faire du ~ >u5<to make >u4<ou >u5<light a fire. >u3<(b) >u4<(Aut, Naut) >u5<light.
>u1<garde: ~-boue >u4<nm inv >u5<mudguard; >u3<~-fou >u4<nm >u5<railing.
>u1<heureux, -euse >u5<[œʀø, øz] >u4<adj >u5<happy, glad; >u4<(choix) >u5<fortunate.
>u1<jeu >u5<[ʒø] >u4<nm >u3<(a) >u5<game. >u3<(b) ~x >u4<nmpl (Sport) >u5<games.
>u1<lent, e >u5<[lɑ̃, lɑ̃t] >u4<adj >u5<slow.
>u1<mouton >u5<[mutɔ̃] >u4<nm (Zool) >u5<sheep; >u4<(Culin) >u5<mutton; >u4<(péj: personne) >u5<follower.
>u1<neuf, -ve >u5<[nœf, nœv] >u4<adj >u5<new.
>u1<oiseau >u5<[wazo] >u4<nm >u5<bird. >u3<à vol d'~ >u5<as the crow flies.
>u1<pomme >u5<[pɔm] >u4<nf >u5<apple; >u3<~ de terre >u4<nf >u5<potato; >u3<~ de pin >u4<nf >u5<pine cone.
>u1<septante >u5<[sɛptɑ̃t] >u4<adj inv (Belg, Helv) >u5<seventy.
>u1<tôt >u5<[to] >u4<adv >u5<early. >u3<~ ou tard >u5<sooner or later.
>u1<voisin, e >u5<[vwazɛ̃, in] >u3<1 >u4<adj >u5<neighbouring. >u3<2 >u4<nm,f >u5<neighbour.
>u1<yeux >u5<[jø] >u4<nmpl voir >u3<œil>u5<.
