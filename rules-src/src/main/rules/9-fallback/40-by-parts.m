Needs["Primitiva`Internal`"]

(* Integration by parts for any kind of function. It is made only if it leads to an answer. *)

(* Whether differentiating the factor u makes it simpler: it is a power of a logarithm or of an inverse function. *)
SimplerByDerivativeQ[(a_. + b_.*F_[z_])^n_., x_] :=
  FreeQ[{a, b}, x] && IGtQ[n, 0] && (F === Log || InverseHeadQ[F]) && !FreeQ[z, x]

(* parts-against-inverse: Integrate by parts, differentiating a logarithm or an inverse function.
   Example: x*ArcTan[x]*Log[2 + x] *)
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

(* parts-against-denominator: Integrate by parts against a power of a sum times its derivative; the derivative of the rest cancels the sum.
   Example: x^2/(Cos[x] + x*Sin[x])^2
   Example: x^3*Csch[x]/(x*Cosh[x] - Sinh[x])^2 *)
Int[u_*w_Plus^n_Integer, x_Symbol] :=
  With[{slope = Expand[D[w, x]]},
    With[{rest = Together[SinCosForm[D[u/slope, x]*w^(n + 1), x]]},
      u/slope*w^(n + 1)/(n + 1) - Int[Expand[rest], x]/(n + 1) /;
      !AnyTrue[FactorsOf[Denominator[rest]], SumQ[PowerBase[#]] &] && GuessWorksQ[Expand[rest], x]] /;
    slope =!= 0 && !SumQ[slope]] /;
  n < -1 && HoldsTrigQ[w, x] && !TrigOfLinearOnlyQ[w, x] && MayGuessQ[u]

(* inverse-tangent-as-logarithms: Write the inverse tangent as a difference of logarithms, and multiply out.
   Example: ArcTanh[x]*Log[1 - x^2]/x
   Example: x^2*ArcTan[x^2]^2 *)
Int[u_.*(a_. + b_.*(F:(ArcTan | ArcTanh))[z_])^n_., x_Symbol] :=
  With[{i = If[F === ArcTan, I, 1]},
    With[{v = Dist[u, Expand[(a + b*Log[1 + i*z]/(2*i) - b*Log[1 - i*z]/(2*i))^n]]}, Int[v, x] /; GuessWorksQ[v, x]]] /;
  FreeQ[{a, b}, x] && !FreeQ[z, x] && PolynomialQ[z, x] && LastResortQ[u] && RationalFunctionQ[AlgebraicFactorsOf[u, x], x] &&
    If[AlgebraicQ[u, x], n === 2, n === 1 && LogarithmsOnlyQ[u, x] && LogProductQ[u/AlgebraicFactorsOf[u, x], x]]
