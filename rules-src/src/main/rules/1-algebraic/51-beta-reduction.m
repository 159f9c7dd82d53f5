Needs["Primitiva`Internal`"]

(* Binomial integrals whose exponents make them elementary or elliptic. See 50-beta-points.m for the terms. *)

(* binomial-reduce: Integrate by parts until the exponents are those of a base integral.
   Example: x^6*(a + b*x^3)^(2/3)
   Example: x^4/(1 + x^2)^(1/4)
   Example: x^4*Sqrt[a + b*x^3] *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = ReducedBinomial[BetaParts[u, x], x]}, done + Int[rest, x] /; rest =!= u] /;
  AlgebraicQ[u, x]

ReducedBinomial[{r_, n_, points:{{e_, _, _}, _, infinity_}, w_}, x_] :=
  Module[{class, poles, low, done, rest},
    class = BetaClass[points];
    poles = If[class === "none", {}, OtherPoles[r, points, x]];
    low = If[class === "none", infinity, LowPoint[points, n, poles =!= {}, x]];
    Which[
      class === "none" || (class === "sixths" && poles =!= {} && Not[TorsionCubesQ[points, poles, x]]), False,
      RationalQ[e], If[BaseBinomialQ[r, points, low, x], False, BetaReduction[{r, n, points, w}, low, x]],
      n === 1, False,
      True, {done, rest} = BetaReduction[{r, n, points, w}, low, x]; If[rest === 0, {done, 0}, False]]]

BaseBinomialQ[r_, points:{one:{e_, _, _}, two:{h_, _, _}, _}, low_, x_] :=
  e === BaseExponent[one, low] && h === BaseExponent[two, low] &&
    (r === 1 || With[{{polynomial, fractions} = SimpleFractions[r, x]},
      FreeQ[polynomial, x] && Length[fractions] == Length[OtherPoles[r, points, x]]])

(* binomial-ratio: Substitute x over the n-th root of the binomial, which makes the integrand rational.
   Example: 1/(a + b*x^4)^(1/4)
   Example: x/((1 + x^3)^(2/3)*(2 + x^3)) *)
Int[u_.*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{{r, stride, {_, {h, _, _}, {far, _, _}}, _} = BetaParts[u*(a + b*x^n)^p, x]},
    With[{m = n*(h + 1) - 1, k = -1 - far},
      Subst[Int[Together[Subst[r, x, a*x^n/(1 - b*x^n)]]*a^k*x^m/(1 - b*x^n)^(k + 1), x], x, x/(a + b*x^n)^(1/n)] /;
      IntegerQ[m, k]] /;
    stride === n] /;
  FreeQ[{a, b}, x] && IGtQ[n, 1] && FractionQ[p]
