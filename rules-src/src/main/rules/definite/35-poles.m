Needs["Primitiva`Internal`"]

(* The poles of real rational functions, for the rules that sum residues. *)

(* The real part of a polynomial in I whose other parts are real. *)
RealTerms[u_] := Total[Map[RealTerm[#] &, TermList[Expand[u]]]]
RealTerm[Complex[a_, b_]*u_.] := a*u
RealTerm[u_] := u
ImaginaryTerms[u_] := RealTerms[-I*u]

AllConditions[conditions_] := Fold[Function[{c, d}, ConditionOf[c && d]], True, conditions]

NthDerivative[u_, x_, n_] := Fold[Function[{v, k}, D[v, x]], u, Table[k, {k, n}]]

(* The root of a real term that is not negative. *)
SizeOfRoot[u_] := Refine[Sqrt[Factor[Simplify[u]]]]

(* The product of the polynomials that divide u. *)
PolynomialDivisor[u_, x_] :=
  1/Times @@ Select[FactorsOf[u],
    ILtQ[PowerExponent[#], 0] && !FreeQ[#, x] && PolynomialQ[PowerBase[#], x] &]

(* A root a + I*b is {a, b, r, t} with b >= 0, where r is its size and t its angle from the negative axis. *)
RootAt[a_, 0] := If[ProvablyQ[a > 0], {a, 0, a, Pi}, {a, 0, -a, 0}]
RootAt[a_, b_] :=
  With[{r = SizeOfRoot[Expand[a^2 + b^2]]},
    {a, b, r, If[ProvablyQ[a < 0] && !NumberQ[r], ArcTan[Simplify[-b/a]], ArcCos[Simplify[-a/r]]]}]
RootOfAngle[r_, t_] := {-r*Cos[t], r*Sin[t], r, t}

(* {roots, condition} for an irreducible polynomial with these coefficients: one root of each conjugate pair. *)
UpperRoots[{c_, a_}] := {{RootAt[-c/a, 0]}, ConditionOf[a != 0]}

UpperRoots[{c_, b_, a_}] :=
  With[{d = Simplify[4*a*c - b^2]},
    If[PossiblyQ[d > 0],
      {{RootAt[-b/(2*a), SizeOfRoot[d/(4*a^2)]]}, ConditionOf[d > 0]},
      {Table[RootAt[Expand[(k*Sqrt[-d] - b)/(2*a)], 0], {k, {-1, 1}}], ConditionOf[d < 0 && a != 0]}]]

UpperRoots[{c_, 0, b_, 0, a_}] :=
  With[{r = SizeOfRoot[c/a]},
    {Table[RootAt[k*SizeOfRoot[2*r - b/a]/2, SizeOfRoot[2*r + b/a]/2], {k, {-1, 1}}], ConditionOf[b^2 < 4*a*c]}] /;
  b === 0 && PossiblyQ[a*c > 0] || !PossiblyQ[b^2 > 4*a*c]

UpperRoots[{c_, 0, b_, 0, a_}] :=
  {Table[RootAt[0, Sqrt[Expand[(b + k*Sqrt[b^2 - 4*a*c])/(2*a)]]], {k, {-1, 1}}], True} /;
  ProvablyQ[b^2 > 4*a*c && a*b > 0 && a*c > 0]

UpperRoots[coefficients_] :=
  With[{n = Length[coefficients] - 1, c = First[coefficients]/Last[coefficients]},
    {Table[RootOfAngle[c^(1/n), Pi*k/n], {k, Mod[n + 1, 2], n - 1, 2}], True} /;
    ProvablyQ[c > 0] && Length[Select[coefficients, # =!= 0 &]] == 2]

UpperRoots[coefficients_] :=
  With[{x = UnusedSymbol[coefficients]},
    With[{n = OrderOfUnity[Sum[coefficients[[k]]*x^(k - 1), {k, Length[coefficients]}], x]},
      {Map[RootOfAngle[1, Pi - 2*Pi*#/n] &, Select[Table[k, {k, Quotient[n, 2]}], GCD[#, n] == 1 &]], True} /;
      IntegerQ[n]]]

(* The least n for which Q divides x^n - 1, or False. *)
OrderOfUnity[Q_, x_] :=
  If[AllTrue[CoefficientList[Q, x], RationalQ[#] &],
    Catch[Do[If[PolynomialRemainder[x^n - 1, Q, x] === 0, Throw[n]], {n, 24}]; False],
    False]

(* {poles, condition} of P/Q. A pole is {root, weight, {c1, c2, ...}}, where ck is the coefficient of (x - root)^-k, and
   the weight is 2 for a conjugate pair and 1 for a real pole. *)
UpperPoles[P_, Q_, x_] :=
  With[{R = Factor[P/Q]},
    With[{groups = Map[PolesOfFactor[R, PowerBase[#], -PowerExponent[#], x] &,
        Select[FactorsOf[R], ILtQ[PowerExponent[#], 0] && !FreeQ[#, x] &]]},
      {Fold[Function[{all, group}, Join[all, First[group]]], {}, groups], AllConditions[Map[Last[#] &, groups]]} /;
      AllTrue[groups, ListQ[#] &]]] /;
  RealValuedQ[P/Q] && Exponent[Q, x] <= 24

PolesOfFactor[R_, Q_, k_, x_] :=
  With[{{roots, condition} = UpperRoots[CoefficientList[Q, x]], z = UnusedSymbol[R]},
    With[{h = R*Q^k/PolynomialQuotient[Q, x - z, x]^k},
      With[{parts = Table[ReducedModulo[Subst[NthDerivative[h, x, k - j], z, x]/Factorial[k - j], Q, x], {j, k}]},
        {Table[{{a, b, r, t}, If[b === 0, 1, 2], Map[Expand[Subst[#, x, a + I*b]] &, parts]}, {{a, b, r, t}, roots}],
          condition}]]]

(* The polynomial of lower degree that agrees with R at the roots of Q. *)
ReducedModulo[R_, Q_, x_] :=
  With[{v = Together[R]},
    With[{{_, inverse} = BezoutOf[Q, PolynomialRemainder[Denominator[v], Q, x], x]},
      PolynomialRemainder[Numerator[v]*inverse, Q, x]]]

(* Whether u has a zero of order n or more at a. *)
VanishesToQ[u_, x_, a_, n_] := AllTrue[Table[k, {k, 0, n - 1}], EqQ[Subst[NthDerivative[u, x, #], x, a], 0] &]

(* Whether u cancels each real one of the poles. *)
CancelsRealPolesQ[u_, poles_, x_] :=
  AllTrue[poles, Function[{{{a, b, _, _}, _, parts}}, b =!= 0 || VanishesToQ[u, x, a, Length[parts]]]]

(* The sum of pairs {value, condition}, as a result. *)
SumOfConditional[pairs_, condition_] :=
  With[{value = Total[Map[First[#] &, pairs]], all = AllConditions[Append[Map[Last[#] &, pairs], condition]]},
    ConditionalExpression[value, all]]

EvenInQ[u_, x_] := EqQ[u, Subst[u, x, -x]]
