<*CTTX1>
<*CTTX2>a-, an-, <*CTTL1>prefijo que niega lo que dice la palabra.
<*CTTX2>abeja <*CTTL1>(l. <*CTTL2>apicula<*CTTL1>) <*CTTL2>f. <*CTTL1>Insecto que fabrica miel y cera (<*CTTL2>Apis mellifera<*CTTL1>). <*CTTL2>2 <*CTTL1>fig. y fam. Persona muy trabajadora. <*CTTL2>3 ~ reina, <*CTTL1>la única fecunda de la colmena.
<*CTTX2>-able, <*CTTL1>sufijo que forma adjetivos de posibilidad: <*CTTL2>lavable<*CTTL1>.
<*CTTX2>al<*CTTL1>, contracción de la prep. <*CTTL2>a <*CTTL1>con el artículo <*CTTL2>el<*CTTL1>.
<*CTTX2>alemán, -na <*CTTL2>adj.-s. <*CTTL1>De Alemania. - <*CTTL2>2 m. <*CTTL1>Lengua que allí se habla.
<*CTTX2>amasar <*CTTL2>tr. <*CTTL1>Trabajar [la harina] con agua. <*CTTL2>2 <*CTTL1>fig. Juntar [dinero] poco a poco: <*CTTL2>~ una fortuna<*CTTL1>. <*CTTL2>3 Argent. <*CTTL1>vulg. Golpear. <*CTTX3><*CTTX6>SIN.<*CTTX7> <*CTTL2>1 <*CTTL3>Heñir. <*CTTL2>2 <*CTTL3>Acumular.
<*CTTX2>Andes <*CTTL2>n. pr. <*CTTL1>Cordillera del oeste de Sudamérica.
<*CTTX2>¡ay! <*CTTL2>interj. <*CTTL1>Expresa dolor o pena. <*CTTL2>2 m. <*CTTL1>Quejido.
<*CTTX2>buen <*CTTL2>adj. <*CTTL1>Apóc. de <*CTTL2>bueno <*CTTL1>ante un nombre masculino.
<*CTTX2>C, c <*CTTL2>f. <*CTTL1>Tercera letra del abecedario.
<*CTTX2>caber <*CTTL1>(l. <*CTTL2>capere<*CTTL1>, coger) <*CTTL2>intr. <*CTTL1>Tener sitio bastante. <*CTTL2>2 <*CTTL1>p. us. Corresponder a uno. <*PAG> <*CTTX4>CONJUG.<*CTTX5> Pres.: <*CTTL2>quepo, cabes<*CTTL1>.
<*CTTX2>I) canto <*CTTL1>(l. <*CTTL2>cantu<*CTTL1>) <*CTTL2>m. <*CTTL1>Acción de cantar. <*CTTL2>2 <*CTTL1><*CTTX4>MÚS.<*CTTX5> Voz que lleva la melodía. <*CTTL2>3 <*CTTL1>poét. Poema breve.
<*CTTX2>II) canto <*CTTL1>(gr. <*CTTL2>kanthós<*CTTL1>, esquina) <*CTTL2>m. <*CTTL1>Borde de una cosa. <*CTTL2>2 And. <*CTTL1>y <*CTTL2>Murc. <*CTTL1>Trozo de pan. <*CTTX3><*CTTX6>REL.<*CTTX7> <*CTTL3>Cantear<*CTTL1>, <*CTTL3>cantón<*CTTL1>.
<*CTTX2>dicho <*CTTL1>pp. de <*CTTL2>decir<*CTTL1>.
<*CTTX2>director, -ra <*CTTL2>adj. <*CTTL1>Que dirige. <*CTTL2>2 m. f. <*CTTL1>Persona que está al frente de algo.
<*CTTX2>Fe<*CTTL1>, símbolo químico del hierro.
<*CTTX2>feo, -a <*CTTL1>(l. <*CTTL2>foedu<*CTTL1>) <*CTTL2>adj. <*CTTL1>Que no agrada a la vista. <*CTTL2>2 m. <*CTTL1>fam. Desaire. <*CTTX3><*CTTX6>CONTR.<*CTTX7> <*CTTL2>1 <*CTTL3>Hermoso<*CTTL1>, <*CTTL3>bonito.
<*CTTX2>hierba <*CTTL1>(l. <*CTTL2>herba<*CTTL1>) <*CTTL2>f. <*CTTL1>Planta de tallo tierno. <*CTTL2>2 ~ santa <*CTTL1>o <*CTTL2>buena, <*CTTL1>menta de huerta. <*PAG> También <*CTTL3>yerba. <*CTTL1><*PAG> <*CTTX4>HOMOF.<*CTTX5> <*CTTL2>hierva<*CTTL1>, del verbo <*CTTL2>hervir<*CTTL1>.
<*CTTX2>lejos <*CTTL2>adv. l. <*CTTL1>A gran distancia: <*CTTL2>vive ~; se oye desde ~<*CTTL1>.
<*CTTX2>mano <*CTTL1>(l. <*CTTL2>manu<*CTTL1>) <*CTTL2>f. <*CTTL1><*CTTX4>ANAT.<*CTTX5> Extremo del brazo, con sus dedos. <*CTTL2>2 <*CTTL1>fig. fam. <*CTTL2>Echar una ~, <*CTTL1>ayudar. <*CTTL2>3 Amér. Central, Méj. <*CTTL1>y <*CTTL2>Perú. <*CTTL1>Racimo de plátanos. <*CTTX4>FR.<*CTTX5> <*CTTL2>A ~ limpia<*CTTL1>, sin armas.
<*CTTX2>nadie <*CTTL2>pron. indef. <*CTTL1>(l. <*CTTL2>nati<*CTTL1>, los nacidos) Ninguna persona.
<*CTTX2>noria<*CTTL1>** <*CTTL2>f. <*CTTL1>Rueda que saca agua de un pozo. <*CTTL2>2 <*CTTL1><*CTTX4>MEC.<*CTTX5> Cadena de cangilones.
<*CTTX2>pobre <*CTTL2>adj. <*CTTL1>Que carece de lo necesario. <*CTTL2>2 <*CTTL1>desp. De poco valor. <*PAG> <*CTTX4>SUPERL.<*CTTX5> <*CTTL2>paupérrimo<*CTTL1>.
<*CTTX2>presto, -ta <*CTTL2>adj. <*CTTL1>ant. Rápido.<*CTTX6><*CTTX7>Hoy se oye sólo en la lengua escrita.
<*CTTX2>quejar <*CTTL2>tr. <*CTTL1>desus. Afligir. - <*CTTL2>2 prnl. <*CTTL1>Decir el dolor que se siente. <*CTTL2>3 <*CTTL1><*CTTX4>DER.<*CTTX5> Presentar una querella.
<*CTTX2>S<*CTTL1>, abreviatura de <*CTTL2>sur<*CTTL1>.
<*CTTX2>tuve <*CTTL1>pret. indefinido de <*CTTL2>tener<*CTTL1>.
<*CTTX2>zagal, -la <*CTTL2>m. f. <*CTTL1>Muchacho. <*CTTX3><*CTTX6>SIN.<*CTTX7> v. <*CTTL3>Mozo.
<*CTTX2>¡zas! <*CTTL1>Voz onomatopéyica de un golpe.
<*CTTX8>
