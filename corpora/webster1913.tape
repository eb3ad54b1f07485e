.\" Written for this project in the manner of Webster 1913. Most words and all quotations are invented.
A SPECIMEN OF THE DICTIONARY
.EN
\fHA*brine" \fR(ȧ*brīn"), \fIadv. \fR[Pref. \fIa-\fR + \fIbrine\fR.]
(\fINaut.\fR) Soaked with sea water; as, the biscuit came ashore \fIabrine\fR.
.EN
\fHBal"der*wick \fR(bal"dẽr*wĭk), \fIn. \fR[OE. \fIbaldrewyk\fR. See
\fSWick\fR a village.] \fB1. \fRA hamlet that has outlived its road.
.QP
No carrier had called at that \fIbalderwick\fR since the bridge fell.
\*(RJ\fIOld Ballad.\fR
.PP
\fB2. \fRAny place where news comes late. [\fIColloq.\fR]
.EN
\fHBrack"le \fR(brăk"'l), \fIv. t. \fR[\fIimp. & p. p. \fSBrackled \fR(-'ld);
\fIp. pr. & vb. n. \fSBrackling\fR.] [Cf. \fSCrackle\fR.] \fB1. \fRTo break
into thin flakes; as, frost \fIbrackles\fR the slate.
.PP
\fB2. \fR(\fICookery\fR) To scatter crumbs over before baking.
.PP
\fBSyn.\fR -- To flake; chip; splinter.
.EN
\fHBrack"le\fR, \fIn. \fRA flake struck off in dressing stone. [\fIProv.
Eng.\fR]
.EN
{ \fHCan"dle*mire \fR(kăn"d'l*mīr), \fHCan"dle*moor \fR(-mōōr), } \fIn. \fRA
marsh over which pale lights are seen at night. See \fSFenfire\fR.
.EN
\fHClew"some \fR(klū"sŭm), \fIa. \fRApt to tangle; as, \fIclewsome\fR yarn; a
\fIclewsome\fR story. -- \fHClew"some*ly\fR, \fIadv.\fR --
\fHClew"some*ness\fR, \fIn.\fR
.EN
\fHDim"mock \fR(dĭm"mŭk), \fIn. \fR(\fIZool.\fR) (\fIa\fR) A small gray moth
that flies at dusk. (\fIb\fR) The young of the \fSdimmock thrush\fR.
.NP
\fBDimmock hour\fR, the half hour after sunset. -- \fBDimmock thrush
\fR(\fIZool.\fR), a bird that feeds on such moths. -- \fBTo go dimmocking\fR.
(\fIa\fR) To hunt moths with a lantern. (\fIb\fR) To idle out of doors in the
evening. [\fIColloq.\fR]
.EN
\fHDrowl \fR(droul), \fIv. i. \fRTo speak while half asleep. [\fIObs.\fR] “He
\fIdrowled\fR of harvests.” \*(RJ\fIOld Play.\fR
.EN
\fHEaves"bell` \fR(ēvz"bĕl`), \fIn. \fR(\fIBot.\fR) A creeping plant with blue
flowers, found on old roofs; -- called also \fIthatchwort\fR.
.EN
\fHEm*bur"row \fR(ĕm*bŭr"rō), \fIv. t. \fR[Pref. \fIem-\fR + \fIburrow\fR.] To
hide under ground. [Written also \fIimburrow\fR.]
.EN
\fHFen"fire` \fR(fĕn"fīr`), \fIn. \fRA wandering light over wet ground.
.PP
\fB2. \fRA hope that leads one astray.
.QP
They followed the \fIfenfire\fR of a second fortune. \*(RJ\fICounty
Gazette.\fR
.EN
\fHFlisk"et \fR(flĭsk"ĕt), \fIn. \fR[Dim. of \fIflisk\fR a whisk.] A little
brush for clearing crumbs.
.PP
\(rh The \fIflisket\fR of the northern counties is made of heather, and that
of the south of goose feathers. See \fSWhisk\fR.
.EN
\fHGal"low*ry \fR(găl"lō*ry̆), \fIn.\fR; \fIpl. \fSGallowries \fR(-rĭz).
(\fIArch.\fR) A narrow walk behind a parapet.
.EN
\fHGlim"ber \fR(glĭm"bẽr), \fIv. i. \fR[\fIimp. & p. p. \fSGlimbered\fR; \fIp.
pr. & vb. n. \fSGlimbering\fR.] To shine unsteadily through water.
.QP
The anchor \fIglimbered\fR six fathoms down. \*(RJ\fISea Songs.\fR
.PP
\fBSyn.\fR -- To \fSGlimber\fR, \fSGlimmer\fR. A thing \fIglimbers\fR only
when it is seen through water; it may \fIglimmer\fR anywhere.
.EN
\fHGlome\fR, \fIimp.\fR of \fSGlim\fR. [\fIObs.\fR]
.EN
\fHHar"bor*age \fR(här"bẽr*āj), \fIn. \fB1. \fRA nook where boats lie out a
gale.
.PP
\fB2. \fR(\fILaw\fR) (\fIa\fR) The right to lie in a port. (\fIb\fR) The fee
paid for that right.
.PP
\fB3. \fIpl. \fRThe sheds along a quay.
.EN
‖\fHHy`dro*mne"ma \fR(hī`drō*nē"mȧ), \fIn. \fR[NL., fr. Gr. \fG"y`dwr\fR water
+ \fGmnh^ma\fR a record.] (\fIGeol.\fR) The line that a flood leaves on a wall
or bank. -- \fHHy`dro*mne*mat"ic \fR(-nē*măt"ĭk), \fIa.\fR
.EN
\fHInk"fast` \fR(ĭnk"fȧst`), \fIa. \fRSettled in writing, and so past dispute;
as, an \fIinkfast\fR bargain. -- \fIn. \fRA signed agreement.
.EN
\fHJet"ti*ly\fR, \fIadv. \fRWith a deep black luster. [\fIR.\fR]
.EN
\fHKeel"wort` \fR(kēl"wûrt`), \fIn. \fR(\fIBot.\fR) A green weed that fouls
the bottoms of boats.
.\" page 212
.NP
\fBRed keelwort\fR, a kindred weed of warmer seas.
.EN
\fHLan"tern*ry \fR(lăn"tẽrn*ry̆), \fIn. \fR[\fILantern\fR + \fI-ry\fR.] \fB1.
\fRThe trade of making lanterns.
.PP
\fB2. \fRLanterns taken together; as, the \fIlanternry\fR of a fair.
\*(RJ\fIGuild Records.\fR
.EN
\fHLull"tide` \fR(lŭl"tīd`), \fIn. \fR(\fINaut.\fR) Slack water at the turn of
the tide; -- opposed to \fIrace\fR.
.EN
\fHMirk"en \fR(mẽrk"'n), \fIv. t. & i. \fRTo make or grow dark. [\fIScot.\fR]
.EN
\fHMoss"y \fR(mŏs"y̆), \fIa. \fR[\fICompar. \fSMossier\fR; \fIsuperl.
\fSMossiest\fR.] \fB1. \fRWearing a coat of moss.
.PP
\fB2. \fRLong out of fashion; as, a \fImossy\fR joke. [\fISlang\fR]
.EN
\fHNook"let \fR(nōōk"lĕt), \fIn. \fRA very small corner. \fBSyn. --\fR cranny,
niche.
.EN
\fHOar"weary\fR, \fIa. \fRTired with rowing.
.QP
\fIOarweary\fR, we let the river choose. \*(RJ\fISea Songs.\fR
.EN
\fHPeb"ble*cast` \fR(pĕb"b'l*kȧst`), \fIn. \fRAs far as one can toss a pebble.
Cf. \fSStone's throw\fR.
.EN
\fHQuill"ard \fR(kwĭl"ẽrd), \fIn. \fR[\fIQuill\fR + \fI-ard\fR.] One who
writes much and badly; a scribbler. [\fIHumorous\fR]
.EN
\fHRime"wort` \fR(rīm"wûrt`), \fIn. \fB1. \fR(\fIBot.\fR) A hill plant whose
leaves look frosted.
.PP
\fSTable of species\fR
.PP
\fB2. \fRA gray dye got from it.
.EN
\fHWhisk \fR(hwĭsk), \fIn. \fRA bundle of twigs or feathers for light
sweeping. See \fSFlisket\fR.
