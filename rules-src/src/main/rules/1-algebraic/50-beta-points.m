Needs["Primitiva`Internal`"]

(* In t = x^n, a binomial integral is that of r(t)*f^e*g^h for linear f and g, as is one with two roots of linears.
   It branches at three points: those of f and g, and infinity, whose linear form is 1. A point is
   {exponent, linear form, weight}. The exponents add up to -2, and the weighted forms to 0. *)

(* {r, n, points, w} with u = r(x^n)*w; or False. A form that is t itself comes second. *)
BetaParts[u_, x_] :=
  With[{{m, n, f} = PowerForm[u, x]}, BetaPartsOf[u, FactorsOf[f*x^Simplify[(m + 1)/n - 1]], n, x]]

BetaParts[u_, x_] := False

BetaPartsOf[u_, factors_, n_, x_] :=
  Module[{roots, first, second, e, f, h, g},
    roots = Select[factors, Not[RationalFunctionQ[#, x]] &];
    {first, second} = Join[Select[roots, PowerBase[#] =!= x &], Select[roots, PowerBase[#] === x &]];
    {f, g} = Map[PowerBase, {first, second}];
    {e, h} = Map[PowerExponent, {first, second}];
    {Times @@ Select[factors, RationalFunctionQ[#, x] &], n, BetaPoints[e, f, h, g, x],
      If[n === 1, first*second, Subst[first, x, x^n]*x^Expand[Simplify[n*(h + 1)] - 1]]} /;
    LinearQ[{f, g}, x] && (n === 1 || g === x)]

BetaPartsOf[u_, factors_, n_, x_] := False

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

PointsOver[points_, denominator_] := Select[points, Function[{{e, _, _}}, Denominator[e] === denominator]]

PointOver[points_, denominator_] := First[PointsOver[points, denominator]]

(* A k-th root of a point's linear form f, in x. *)
PointRoot[f_, k_, n_, x_] := If[f === x, x^(n/k), Subst[f, x, x^n]^(1/k)]

(* {z, z'} for z^k = top/bottom, which are the linear forms of two points. *)
PointRatio[top_, bottom_, k_, n_, x_] :=
  With[{z = PointRoot[top, k, n, x]/PointRoot[bottom, k, n, x]},
    {z, z*n*x^(n - 1)*Wronskian2[top, bottom, x]/(k*PointRoot[top, 1, n, x]*PointRoot[bottom, 1, n, x])}]

(* The factors of the denominator of r that do not vanish at a point. *)
OtherPoles[r_, points_, x_] :=
  Select[Map[PowerBase, FactorsOf[NonfreeFactors[Denominator[If[PolynomialQ[r, x], 1, Together[r]]], x]]],
    Function[d, d =!= 1 && Not[LinearQ[d, x] && AnyTrue[points, Function[{{_, f, _}}, Wronskian2[d, f, x] === 0]]]]]

(* Whether the quarter class takes the amplitude ArcTan[z]/2 or ArcSin[z]/2. Near a finite point of exponent 1/2 it
   must be real and smooth. *)
HalfAmplitudeQ[points_, n_, x_] :=
  With[{{_, f, half} = PointOver[points, 2], {{_, _, top}, {_, _, bottom}} = PointsOver[points, 4]},
    f === 1 || ((n === 1 || f === x) && Not[GtQ[top/bottom, 0] && LtQ[half/bottom, 0]])]

HalfTangentQ[points_] :=
  With[{{_, _, half} = PointOver[points, 2], {_, {_, _, bottom}} = PointsOver[points, 4]}, PosQ[half/bottom]]

(* Base integrals of the first kind have all exponents between -1 and 0. In those of the second kind one exponent is
   lower by 1: this gives its point. *)
LowPoint[points:{{e_, _, _}, {h_, _, _}, infinity_}, n_, withPoles_, x_] :=
  Which[
    Not[RationalQ[e]] || Mod[e, 1] + Mod[h, 1] <= 1, infinity,
    BetaClass[points] === "sixths", PointOver[points, 6],
    Not[withPoles] && HalfAmplitudeQ[points, n, x] && HalfTangentQ[points], PointOver[points, 4],
    True, Last[PointsOver[points, 4]]]

BaseExponent[point:{e_, _, _}, low_] := Mod[e, 1] - If[point === low, 2, 1]

(* {algebraic part, remaining integrand}, both as multiples of the product w of powers. *)
ReducedOver[r_, w_, x_] :=
  With[{{done, rest} = ReducePowers[r*w, x]}, {Dist[1/w, done], Dist[1/w, rest]}]

ReducedOver[r_, w_, x_] := {0, r}

(* {algebraic part, remaining integrand} in x, where the latter has the base exponents. *)
BetaReduction[{r_, n_, {one:{e_, f_, _}, two:{h_, g_, _}, _}, w_}, low_, x_] :=
  Module[{shift, parts, done, rest, base},
    shift = If[RationalQ[e], f^-Ceiling[e]*g^-Ceiling[h], 1];
    parts = ReducedOver[r/shift, f^e*g^h*shift, x];
    {done, rest} =
      Which[low === one, LowerPoint[parts, one, two, x], low === two, LowerPoint[parts, two, one, x], True, parts];
    base = w*Subst[shift, x, x^n];
    {Dist[base/(n*x^(n - 1)), Subst[done, x, x^n]], Subst[rest, x, x^n]*base}]

(* One integration by parts lowers the exponent of f in the constant term of the remainder. *)
LowerPoint[{v_, r_}, {e0_, f_, a_}, {h0_, g_, b_}, x_] :=
  With[{e = Mod[e0, 1] - 1, h = Mod[h0, 1] - 1},
    With[{k = FreeTerms[r, x]/((e + h + 1)*Coefficient[g, x, 1])},
      {v + k*g, (Simplify[-k*e*Wronskian2[f, g, x]] + NonfreeTerms[r, x]*f)/f}]]

(* For the sixth class with its sixth point at infinity: the value of v^3 at a pole, where y^2 = a*(1 + v^3). *)
CubeAtPole[points_, place_, x_] :=
  With[{{_, f, third} = PointOver[points, 3], {_, _, {_, _, sixth}} = points}, Simplify[third*Subst[f, x, place]/sixth]]

(* Whether these poles leave an integral of the second kind whose poles are at points of finite order. *)
TorsionCubesQ[points:{_, _, {k_, _, _}}, poles_, x_] :=
  Denominator[k] === 6 && With[{{e, _, _} = PointOver[points, 3]}, IntegerQ[e + 1/3]] &&
    AllTrue[poles, Function[d, LinearQ[d, x] &&
      With[{cube = CubeAtPole[points, RootOfLinear[d, x], x]}, cube === -4 || cube === 8 || EqQ[(cube + 10)^2, 108]]]]
