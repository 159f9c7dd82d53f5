(* The third stage of a real answer: an inverse tangent jumps by Pi at a pole of its argument, so it gives way to one
   whose argument has none. *)

Needs["Primitiva`Internal`"]

(* unbroken-sum: Mend the terms that hold an inverse tangent.
   Example: AngleSlope[x + ArcTan[1/x], {}] *)
Int[AngleSlope[u_Plus, w_], x_Symbol] :=
  Sum[If[CallsOf[term, {ArcTan, ArcCot}, x] === {}, term, Int[AngleSlope[term, w], x]], {term, TermList[u]}]

(* unbroken-multiple: A real constant stays outside.
   Example: AngleSlope[3*ArcTan[1/x], {}] *)
Int[AngleSlope[c_*u_, w_], x_Symbol] :=
  c*Int[AngleSlope[u, w], x] /;
  FreeQ[c, x] && RealInQ[c, w, x]

(* unbroken-arccot: The inverse cotangent has the slope of a falling inverse tangent.
   Example: AngleSlope[ArcCot[x], {}] *)
Int[AngleSlope[ArcCot[u_], w_], x_Symbol] :=
  -Int[AngleSlope[ArcTan[u], w], x]

(* unbroken-tangent: Take the angle itself out of the inverse tangent of a line in its tangent, after Jeffrey.
   Example: AngleSlope[ArcTan[Sqrt[2]*Tan[x]], {}]
   Example: AngleSlope[ArcTan[(1 - 2*Tan[x/2])/Sqrt[3]], {}]
   Example: AngleSlope[ArcTan[a + b*Cot[1 + x]], {}] *)
Int[AngleSlope[ArcTan[u_], w_], x_Symbol] :=
  With[{{call} = CallsOf[u, {Tan, Cot}, x], k = UnusedSymbol[{u, w}]},
    With[{line = u /. call -> k},
      AngleOfLine[Coefficient[line, k, 0], Coefficient[line, k, 1], First[call], If[Head[call] === Tan, 1, -1], w, x] /;
      FreeQ[line, x] && LinearQ[line, k] && RealInQ[u, w, x]]]

(* ArcTan[a + b*Tan[t]] is the angle of Cos[t] + I*(a*Cos[t] + b*Sin[t]), which is A*E^(I*t) + B*E^(-I*t). The larger of
   the two terms gives t or -t, and what is left stays in the right half plane. The side is -1 for Cot. *)
AngleOfLine[a_, b_, t_, side_, w_, x_Symbol] :=
  With[{sign = KnownSign[b, w, x], double = Expand[2*t], scale = Denominator[Together[1 + a^2 + b^2]]},
    With[{{n, c, s} = WithoutCommonFactor[Map[Expand[Together[scale*#]] &, {1 + a^2 + b^2 + 2*sign*b, 1 + a^2 - b^2, 2*a*b}]]},
      sign*(side*t + ArcTan[(side*s*Cos[double] - c*Sin[double])/(n + side*c*Cos[double] + s*Sin[double])])]]

WithoutCommonFactor[list_] :=
  With[{common = Fold[PolynomialGCD[#1, #2] &, First[list], Select[Rest[list], # =!= 0 &]]},
    Map[Simplify[Together[#/common]] &, list]]

(* unbroken-reciprocal: Invert an argument that has poles and no zeros.
   Example: AngleSlope[ArcTan[Sqrt[1 + x^2]/x], {}] *)
Int[AngleSlope[ArcTan[u_], w_], x_Symbol] :=
  With[{inverse = 1/If[SumQ[u], Together[u], u]},
    -ArcTan[inverse] /; UnbrokenInQ[ArcTan[inverse], w, x]] /;
  RealInQ[u, w, x] && !UnbrokenInQ[ArcTan[u], w, x]

(* unbroken-quotient: The inverse tangent of a quotient is a sum of those of polynomials, after Rioboo.
   Example: AngleSlope[ArcTan[(x^3 - 3*x)/(x^2 - 2)], {}]
   Example: AngleSlope[ArcTan[Sqrt[2]*Sinh[x]/(1 - Sinh[x]^2)], {}] *)
Int[AngleSlope[ArcTan[u_], w_], x_Symbol] :=
  With[{k = UnusedSymbol[{u, w}]},
    With[{{{t, r}, ___} = Select[Table[{t, WithInnerVariable[u, t, k, x]}, {t, InnerVariables[u, x]}],
        FreeQ[Last[#], x] && RationalFunctionQ[Last[#], k] &]},
      With[{quotient = Together[r]},
        Sum[Int[AngleSlope[ArcTan[Shorten[p /. k -> t, x]], w], x],
          {p, TangentsOf[Numerator[quotient], Denominator[quotient], k]}] /;
        !FreeQ[Denominator[quotient], k] && !MatchQ[t, _^n_ /; n < 0]]]] /;
  RealInQ[u, w, x] && !UnbrokenInQ[ArcTan[u], w, x]

InnerVariables[u_, x_Symbol] :=
  Join[{x}, CallsOf[u, {Sin, Cos, Tan, Cot, Sinh, Cosh, Tanh, Log}, x],
    Map[PowerBase[#]^(1/Denominator[PowerExponent[#]]) &, Select[RootsIn[u], !FreeQ[#, x] && FractionQ[PowerExponent[#]] &]],
    If[FunctionOfExponentialQ[u, x], {FunctionOfExponential[u, x]}, {}]]

(* u with k for t. *)
WithInnerVariable[u_, t_, k_, x_Symbol] :=
  Which[
    PowerBase[t] === E, FunctionOfExponentialFunction[u, x] /. x -> k,
    PowerQ[t],
      With[{v = u /. Table[root -> k^(PowerExponent[root]/PowerExponent[t]), {root, Select[RootsIn[u], PowerBase[#] === PowerBase[t] &]}]},
        If[LinearQ[PowerBase[t], x], v /. x -> WhereLinearIs[PowerBase[t], k^(1/PowerExponent[t]), x], v /. PowerBase[t] -> k^(1/PowerExponent[t])]],
    True, u /. t -> k]

(* Polynomials whose inverse tangents sum to that of a/b, for coprime a and b. With b*d - a*c = 1, the tangent of
   ArcTan[a/b] - ArcTan[d/c] is -1/(a*d + b*c), and d and c have lower degrees than a and b. *)
TangentsOf[a_, b_, k_] :=
  Which[
    FreeQ[b, k], {a/b},
    Exponent[a, k] < Exponent[b, k], TangentsOf[-b, a, k],
    True, With[{{d, c} = BezoutOf[b, -a, k]},
      Prepend[If[EqQ[c, 0], {}, TangentsOf[d, c, k]], Collect[a*d + b*c, k]]]]

(* {s, t} with s*a + t*b = 1. *)
BezoutOf[a_, b_, k_] :=
  If[FreeQ[b, k], {0, 1/b},
    With[{{s, t} = BezoutOf[b, PolynomialRemainder[a, b, k], k]},
      {t, Collect[s - t*PolynomialQuotient[a, b, k], k]}]]

(* unbroken-inside: Mend an inverse tangent whose cofactor has no slope.
   Example: AngleSlope[Sign[3 - x]*(x + ArcTan[Sqrt[1 + x^2]/x]), {}] *)
Int[AngleSlope[u_, w_], x_Symbol] :=
  With[{k = UnusedSymbol[{u, w}]},
    u /. Table[call -> IntHide[AngleSlope[call, w], x],
      {call, Select[CallsOf[u, {ArcTan}, x], !UnbrokenInQ[#, w, x] && FlatCofactorQ[D[u /. # -> k, k], k, x] &]}]] /;
  Head[u] =!= ArcTan && !FreeQ[u, ArcTan] && RealInQ[u, w, x]

(* Whether the factor g of k is free of it, and piecewise constant. *)
FlatCofactorQ[g_, k_, x_Symbol] :=
  FreeQ[g, k] && EqQ[D[g, x], 0]

(* unbroken-angles-done: The term stays as it is.
   Example: AngleSlope[ArcTan[x], {}] *)
Int[AngleSlope[u_, w_], x_Symbol] :=
  u
