F<abrupt<F<>a(*80)brupt<P<əˈbrʌpt<H<adj<
S<0100<D<coming without warning(*8A): (*46)an abrupt halt<
S<0200<D<(of manners) short and unfriendly; (*CA)curt(*CB)<
R<01<R<~ly<R<><adv<<R<02<R<~ness<R<><n<U<
F<admit<F<>ad(*80)mit<P<ədˈmɪt<H<v<I<-tt-<
S<0100<G<T1,4,5a,b<D<to agree that something is true<
S<0200<G<X(to be)1,7;V3<L<fml<D<to accept as being<
F<analysis<F<>a(*80)nal(*80)y(*80)sis<P<əˈnælɪsɪs<H<n<I<-ses<P<siːz<G<C;U<
S<0000<D<a close study of the parts of something (*8B)compare (*CA)synthesis(*CB)<
F<aubergine<F<>au(*80)ber(*80)gine<P<ˈəʊbəʒiːn<V<(*46)AmE (*44)also (*45)eggplant(*44)(*8B)<H<n<
S<0000<D<a large purple fruit, cooked as a vegetable<
F<bark<F<>bark<N<1<P<bɑːk<H<v<
S<0100<G<I0 (at)<D<to make the sharp cry of a dog<
S<0200<D<(*45)bark up the wrong tree (*46)infml (*44)to look for an answer in the wrong place<
F<bark<F<>bark<N<2<H<n<G<U<
S<0000<D<the outer covering of a tree's (*CA)trunk(*CB)(*C8)1(*C9) (2)<
F<biology<F<>bi(*80)ol(*80)o(*80)gy<P<baɪˈɒlədʒi<H<n<G<U<
S<0000<D<the study of living things<
R<01<R<-gist<R<><n<<R<02<R<-gical<R<>ˌbaɪəˈlɒdʒɪkəl<adj<Wa5<X<a biological clock<
F<capable<F<>ca(*80)pa(*80)ble<P<ˈkeɪpəbəl<H<adj<
S<0000<D<able to do things well<R<01<R<-bly<R<><adv<<
F<cradle<F<>cra(*80)dle<P<ˈkreɪdl<H<n<
S<0100<D<a small bed that rocks<
S<0200<D<a frame for<S<020a<D<holding a boat on land<S<020b<D<carrying workers up a (*CA)scaffold(*CB)<
F<dozen<F<>doz(*80)en<P<ˈdʌzən<H<determiner, n<
S<0000<D<a group of 12: (*46)a dozen eggs (*44)| (*46)half a dozen (*44)(=six)<
F<educate<F<>ed(*80)u(*80)cate<P<ˈedjʊkeɪt<H<v<G<T1;V3<
S<0000<D<to teach over a long time<R<01<R<-tor<R<><n<<
F<fast<F<>fast<P<fɑːst‖fæst<H<n, v, adj<
S<0000<D<(concerning) a time of going without food<
F<funnel<F<>fun(*80)nel<P<ˈfʌnəl<H<n<
S<0000<D<a tube used for<S<000a<D<pouring liquid into a bottle<S<000b<D<letting smoke out of a ship<
F<gland<F<>gland<P<glænd<H<n<L<med<
S<0000<D<an organ, such as one in the neck ((*45)thyroid gland (*44)/ˈ·· ·/) that makes a liquid the body needs<
F<happy<F<>hap(*80)py<P<ˈhæpi<H<adj<G<Wa1<
S<0100<D<feeling pleasure (*8B)opposite (*45)unhappy<
S<0200<G<F3,5<L<polite<D<willing: (*46)I'm happy to help.<
R<01<R<-pily<R<><adv<<R<02<R<-piness<R<><n<U<
F<hire<F<>hire<P<haɪə<H<v<G<D1,T1<L<esp. BrE<
S<0000<D<to get the use of (something) by paying<
U<One (*45)hires (*44)a boat for a day but (*45)rents (*44)a house: (*46)We hired 2 bicycles. (*44)(*8B)see (*CA)let(*CB)<
F<jail<F<>jail<V<, (*45)gaol<P<dʒeɪl<H<n<G<C;U<
S<0000<D<a prison<
F<kid<F<>kid<P<kɪd<H<n<
S<0100<G<C<D<a young goat<
S<0200<L<infml<V<also (*45)kiddie(*44)(*8B)<D<a child: (*46)The kids are in the (*44)(*CA)nursery(*CB)(*46) upstairs.<
F<lien<F<>lien<P<lɪən<H<n<L<law<
S<0000<D<the right to keep a (*CA)debtor(*CB)'s goods until he pays<
F<mouse<F<>mouse<P<maʊs<H<n<I<mice<P<maɪs<
S<0100<D<a small furry animal with a long tail<
S<0200<L<derog, old-fash<D<a shy person<
F<organize<F<>or(*80)gan(*80)ize, -ise<P<ˈɔːgənaɪz<H<v<G<T1<
S<0000<D<to put into working order<R<01<R<-izer<R<><n<<
F<pavement<F<>pave(*80)ment<P<ˈpeɪvmənt<H<n<
S<0100<L<BrE<D<a path beside a street<
S<0200<L<AmE<D<the hard top of a road<
F<quench<F<>quench<P<kwentʃ<H<v<G<T1 (with, by)<L<lit<
S<0000<D<to put out (a fire) and/or satisfy (thirst)<R<01<R<~less<R<><adj<Wa5<
F<rain<F<>rain<P<reɪn<H<n<
S<0100<G<U<D<water that falls from clouds<
S<0200<D<(*45)as right as rain (*44)(after an illness) feeling<S<020a<D<quite well<S<020b<D<ready for work<
F<spanner<F<>span(*80)ner<P<ˈspænə<V<also ((*46)AmE(*44)) (*45)monkey wrench(*44)(*8B)<H<n<
S<0000<D<a tool for turning a (*CA)nut(*CB)(*C8)1(*C9) or (*CA)bolt(*CB)<
F<tidy<F<>ti(*80)dy<P<ˈtaɪdi<H<adj<G<Wa1,3<
S<0000<D<neat<R<01<R<-dily<R<><adv<<
