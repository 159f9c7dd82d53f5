Needs["Primitiva`Internal`"]

(* Integration by parts for any kind of function. It is made only if it leads to an answer. *)

(* Whether differentiating the factor u makes it simpler: it is a power of a logarithm or of an inverse function. *)
SimplerByDerivativeQ[(a_. + b_.*F_[z_])^n_., x_] :=
  FreeQ[{a, b}, x] && IGtQ[n, 0] && (F === Log || InverseHeadQ[F]) && !FreeQ[z, x]

(* parts-against-inverse: Integrate by parts, differentiating a logarithm or an inverse function.
   Example: x*ArcTan[x]*Log[1 + x^2] *)
Int[u_.*w_, x_Symbol] :=
  With[{v = IntHide[u, x]},
    With[{rest = Map[FreeFactors[#, x]*SimplifyIntegrand[NonfreeFactors[#, x]*D[w, x], x] &, TermList[v]]},
      v*w - Int[Total[rest], x] /; GuessWorksQ[Total[rest], x]] /;
    !HoldsSpecialQ[v, x] && FreeQ[v, PowerBase[w]]] /;
  SimplerByDerivativeQ[w, x] && Length[FactorsOf[u]] <= 4 && MayGuessQ[u] && GuessWorksQ[u, x]

(* parts-against-polynomial: Integrate by parts, differentiating the polynomial.
   Example: x*E^x*Cos[E^x] *)
Int[u_Times, x_Symbol] :=
  With[{p = Times @@ Select[FactorsOf[u], PolynomialQ[#, x] &]},
    With[{v = IntHide[u/p, x]},
      p*v - Int[Dist[D[p, x], v], x] /; GuessWorksQ[Dist[D[p, x], v], x]] /;
    !FreeQ[p, x] && GuessWorksQ[u/p, x]] /;
  MayGuessQ[u] && !AlgebraicQ[u, x]
