Needs["Primitiva`Internal`"]

(* In t = x^n, a binomial integral is that of r(t)*f^e*g^h for linear f and g, as is one with two roots of linears.
   It branches at three points: those of f and g, and infinity, whose linear form is 1. A point is
   {exponent, linear form, weight}. The exponents add up to -2, and the weighted forms to 0. *)

(* {r, n, points, w} with u = r(x^n)*w; or False. A form that is t itself comes second. *)
BetaParts[u_, x_] :=
  With[{form = PowerForm[u, x]},
    If[ListQ[form], BetaPartsOf[u, FactorsOf[form[[3]]*x^Simplify[(form[[1]] + 1)/form[[2]] - 1]], form[[2]], x], False]]

BetaPartsOf[u_, factors_, n_, x_] :=
  Module[{roots, r},
    roots = Select[factors, Not[RationalFunctionQ[#, x]] &];
    roots = Join[Select[roots, PowerBase[#] =!= x &], Select[roots, PowerBase[#] === x &]];
    If[Length[roots] == 2 && LinearQ[Map[PowerBase, roots], x] && (n === 1 || PowerBase[roots[[2]]] === x),
      r = Times @@ Select[factors, RationalFunctionQ[#, x] &];
      {r, n, BetaPoints[PowerExponent[roots[[1]]], PowerBase[roots[[1]]], PowerExponent[roots[[2]]], PowerBase[roots[[2]]], x],
        If[n === 1, Times @@ roots, Subst[roots[[1]], x, x^n]*x^Expand[Simplify[n*(PowerExponent[roots[[2]]] + 1)] - 1]]},
      False]]

BetaPoints[e_, f_, h_, g_, x_] :=
  {{e, f, Coefficient[g, x, 1]}, {h, g, -Coefficient[f, x, 1]}, {Simplify[-2 - e - h], 1, Wronskian2[f, g, x]}}

(* The denominators of the exponents, if they are those of an elliptic or an elementary integral. *)
BetaClass[{{e_, f_, a_}, {h_, g_, b_}, {k_, 1, c_}}] :=
  Which[
    c === 0, "none",
    IntegerQ[k], "rational",
    Not[RationalQ[e, h]], "none",
    IntegerQ[4*e, 4*h], "quarters",
    IntegerQ[6*e, 6*h] && AnyTrue[{e, h, k}, HalfIntegerQ[#] &], "sixths",
    True, "none"]

PointsOver[points_, denominator_] := Select[points, Denominator[#[[1]]] === denominator &]

PointOver[points_, denominator_] := First[PointsOver[points, denominator]]

(* A k-th root of the point's linear form, in x. *)
PointRoot[point_, k_, n_, x_] := If[point[[2]] === x, x^(n/k), Subst[point[[2]], x, x^n]^(1/k)]

(* {z, z'} for z^k = (the form of top)/(the form of bottom). *)
PointRatio[top_, bottom_, k_, n_, x_] :=
  With[{z = PointRoot[top, k, n, x]/PointRoot[bottom, k, n, x]},
    {z, z*n*x^(n - 1)*Wronskian2[top[[2]], bottom[[2]], x]/(k*PointRoot[top, 1, n, x]*PointRoot[bottom, 1, n, x])}]

(* The factors of the denominator of r that do not vanish at a point. *)
OtherPoles[r_, points_, x_] :=
  Select[Map[PowerBase, FactorsOf[NonfreeFactors[Denominator[If[PolynomialQ[r, x], 1, Together[r]]], x]]],
    Function[d, d =!= 1 && Not[LinearQ[d, x] && AnyTrue[points, Wronskian2[d, #[[2]], x] === 0 &]]]]

(* Whether the quarter class takes the amplitude ArcTan[z]/2 or ArcSin[z]/2. Near a finite point of exponent 1/2 it
   must be real and smooth. *)
HalfAmplitudeQ[points_, n_, x_] :=
  With[{half = PointOver[points, 2], quarters = PointsOver[points, 4]},
    half[[2]] === 1 || ((n === 1 || half[[2]] === x) &&
      Not[GtQ[quarters[[1, 3]]/quarters[[2, 3]], 0] && LtQ[half[[3]]/quarters[[2, 3]], 0]])]

HalfTangentQ[points_] := PosQ[PointOver[points, 2][[3]]/Last[PointsOver[points, 4]][[3]]]

(* Base integrals of the first kind have all exponents between -1 and 0. In those of the second kind one exponent is
   lower by 1: this gives its point. *)
LowPoint[points_, n_, withPoles_, x_] :=
  Which[
    Not[RationalQ[points[[1, 1]]]] || Mod[points[[1, 1]], 1] + Mod[points[[2, 1]], 1] <= 1, Last[points],
    BetaClass[points] === "sixths", PointOver[points, 6],
    Not[withPoles] && HalfAmplitudeQ[points, n, x] && HalfTangentQ[points], PointOver[points, 4],
    True, Last[PointsOver[points, 4]]]

BaseExponent[point_, low_] := Mod[point[[1]], 1] - If[point === low, 2, 1]

(* {algebraic part, remaining integrand}, both as multiples of the product w of powers. *)
ReducedOver[r_, w_, x_] :=
  With[{parts = ReducePowers[r*w, x]}, If[ListQ[parts], {Dist[1/w, parts[[1]]], Dist[1/w, parts[[2]]]}, {0, r}]]

(* {algebraic part, remaining integrand} in x, where the latter has the base exponents. *)
BetaReduction[{r_, n_, {one_, two_, infinity_}, w_}, low_, x_] :=
  Module[{shift, parts, base},
    shift = If[RationalQ[one[[1]]], one[[2]]^-Ceiling[one[[1]]]*two[[2]]^-Ceiling[two[[1]]], 1];
    parts = ReducedOver[r/shift, one[[2]]^one[[1]]*two[[2]]^two[[1]]*shift, x];
    parts = Which[low === one, LowerPoint[parts, one, two, x], low === two, LowerPoint[parts, two, one, x], True, parts];
    base = w*Subst[shift, x, x^n];
    {Dist[base/(n*x^(n - 1)), Subst[parts[[1]], x, x^n]], Subst[parts[[2]], x, x^n]*base}]

(* One integration by parts lowers the exponent of f in the constant term of the remainder. *)
LowerPoint[{v_, r_}, {e0_, f_, a_}, {h0_, g_, b_}, x_] :=
  With[{e = Mod[e0, 1] - 1, h = Mod[h0, 1] - 1},
    With[{k = FreeTerms[r, x]/((e + h + 1)*Coefficient[g, x, 1])},
      {v + k*g, (Simplify[-k*e*Wronskian2[f, g, x]] + NonfreeTerms[r, x]*f)/f}]]

(* For the sixth class with its sixth point at infinity: the value of v^3 at a pole, where y^2 = a*(1 + v^3). *)
CubeAtPole[points_, place_, x_] :=
  With[{third = PointOver[points, 3]}, Simplify[third[[3]]*Subst[third[[2]], x, place]/points[[3, 3]]]]

(* Whether these poles leave an integral of the second kind whose poles are at points of finite order. *)
TorsionCubesQ[points_, poles_, x_] :=
  Denominator[points[[3, 1]]] === 6 && IntegerQ[PointOver[points, 3][[1]] + 1/3] &&
    AllTrue[poles, Function[d, LinearQ[d, x] &&
      With[{cube = CubeAtPole[points, RootOfLinear[d, x], x]}, cube === -4 || cube === 8 || EqQ[(cube + 10)^2, 108]]]]
