Needs["Primitiva`Internal`"]

(* Family[f, x, k] is {degree, {weight, lower, upper, condition, norm, recurrence}}. The norm is the integral of the weight
   times the square of the polynomial of degree k. The recurrence lists the multiples of the degrees k + 1, k and k - 1
   whose sum is x times that polynomial; it is empty where it fails at the lowest degrees. *)

Family[LegendreP[n_, x_], x_, k_] := {n, {1, -1, 1, True, 2/(2*k + 1), {(k + 1)/(2*k + 1), 0, k/(2*k + 1)}}}

Family[HermiteH[n_, x_], x_, k_] := {n, {E^(-x^2), -Infinity, Infinity, True, Sqrt[Pi]*2^k*Gamma[k + 1], {1/2, 0, k}}}

Family[LaguerreL[n_, x_], x_, k_] := {n, LaguerreFamily[0, x, k]}

Family[LaguerreL[n_, a_, x_], x_, k_] := {n, LaguerreFamily[a, x, k]} /; FreeQ[a, x]

Family[ChebyshevT[n_, x_], x_, k_] := {n, {1/Sqrt[1 - x^2], -1, 1, True, Pi*(2 - Sign[k])/2, {}}}

Family[ChebyshevU[n_, x_], x_, k_] := {n, {Sqrt[1 - x^2], -1, 1, True, Pi/2, {}}}

LaguerreFamily[a_, x_, k_] :=
  {x^a*E^(-x), 0, Infinity, ConditionOf[a > -1], Gamma[k + a + 1]/Gamma[k + 1], {-k - 1, 2*k + a + 1, -k - a}}

(* The multiple of the polynomial of degree n + shift in x^power times that of degree n. *)

Connection[0, n_, shift_, recurrence_, k_] := If[shift == 0, 1, 0]

Connection[power_, n_, shift_, recurrence_, k_] :=
  If[Abs[shift] > power, 0,
    Sum[Subst[recurrence[[2 - step]], k, n]*Connection[power - 1, n + step, shift - step, recurrence, k], {step, -1, 1}]]

OrthogonalIntegral[w_, f_, g_, {x_, lower_, upper_}] :=
  Module[{k = TransformVariable[x], m, n, family, other, weight, a, b, condition, norm, recurrence, coefficients, top, cases},
    {m, family} = Family[f, x, k];
    {n, other} = Family[g, x, k];
    {weight, a, b, condition, norm, recurrence} = family;
    coefficients = If[PolynomialQ[Simplify[w/weight], x], CoefficientList[Simplify[w/weight], x], {}];
    top = Length[coefficients] - 1;
    cases = If[0 <= top <= If[recurrence === {}, 0, 6],
      Table[
        {Subst[norm, k, m]*Factor[Sum[coefficients[[i + 1]]*Connection[i, n, shift, recurrence, k], {i, 0, top}]],
          ConditionOf[m == n + shift]},
        {shift, -top, top}],
      False];
    ConditionalExpression[
      If[IntegerQ[m - n],
        If[Abs[m - n] > top, 0, cases[[m - n + top + 1, 1]]],
        Piecewise[Select[cases, First[#] =!= 0 &], 0]],
      Element[m, Integers] && Element[n, Integers] && m >= 0 && n >= 0 && condition] /;
    ListQ[cases] && family === other && {a, b} === {lower, upper} && FreeQ[{m, n}, x] && !RationalQ[m, n]]

OrthogonalIntegral[_, _, _, _] := False

(* orthogonal-pair: Polynomials of different degrees are orthogonal under their weight. A further power of x shifts the degree.
   Example: Int[LegendreP[m, x]*LegendreP[n, x], {x, -1, 1}]
   Example: Int[x*LegendreP[n + 1, x]*LegendreP[n, x], {x, -1, 1}]
   Example: Int[x*E^(-x)*LaguerreL[n + 1, x]*LaguerreL[n, x], {x, 0, Infinity}] *)
Int[w_.*(f : F_[__])*(g : F_[__]), {x_, a_, b_}] :=
  With[{value = OrthogonalIntegral[w, f, g, {x, a, b}]}, value /; !FalseQ[value]] /;
  HoldsFurtherQ[f, x]

(* orthogonal-square: This is the norm of an orthogonal polynomial. A further power of x goes by the recurrence.
   Example: Int[x^2*LegendreP[n, x]^2, {x, -1, 1}]
   Example: Int[x^2*E^(-x^2)*HermiteH[n, x]^2, {x, -Infinity, Infinity}]
   Example: Int[x^3*E^(-x)*LaguerreL[n, 1, x]^2, {x, 0, Infinity}]
   Example: Int[ChebyshevT[n, x]^2/Sqrt[1 - x^2], {x, -1, 1}]
   Example: Int[ChebyshevU[n, x]^2*Sqrt[1 - x^2], {x, -1, 1}] *)
Int[w_.*f_^2, {x_, a_, b_}] :=
  With[{value = OrthogonalIntegral[w, f, f, {x, a, b}]}, value /; !FalseQ[value]] /;
  HoldsFurtherQ[f, x]

(* hermite-as-laguerre: A Hermite polynomial of a degree that shows its parity is a Laguerre polynomial of the square.
   Example: Int[HermiteH[2*n, Sqrt[x]]*E^(-3*x), {x, 0, Infinity}]
   Example: Int[HermiteH[2*n + 1, Sqrt[x]]*E^(-2*x), {x, 0, Infinity}] *)
Int[u_.*HermiteH[2*n_Symbol + j_., v_], {x_, 0, Infinity}] :=
  With[{odd = Mod[j, 2], k = n + Quotient[j, 2]},
    ConditionalExpression[
      (-4)^k*Gamma[k + 1]*Int[u*(2*v)^odd*LaguerreL[k, odd - 1/2, v^2], {x, 0, Infinity}],
      Element[n, Integers] && k >= 0]] /;
  IntegerQ[j] && FreeQ[n, x]
