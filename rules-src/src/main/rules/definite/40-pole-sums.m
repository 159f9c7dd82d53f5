Needs["Primitiva`Internal`"]

(* sum-over-imaginary-poles: The other factor has a row of poles on the imaginary axis, whose residues sum to digamma functions.
   Example: Int[x/((x^2 + z^2)*(E^(b*x) - 1)), {x, 0, Infinity}]
   Example: Int[x/((1 + 4*x^2)^2*(E^(2*Pi*x) + 1)), {x, 0, Infinity}]
   Example: Int[x/((1 + x^2)*Sinh[b*x]), {x, 0, Infinity}]
   Example: Int[Sech[b*x]/(a + x^2), {x, 0, Infinity}] *)
Int[u_*(c_ + d_.*x_^2)^k_Integer, {x_, 0, Infinity}] :=
  With[{z = UnusedSymbol[{u, c, d}]},
    With[{{value, b} = OverRowOfPoles[SinCosForm[u, x], z, x]},
      ConditionalExpression[
        d^k*Subst[Fold[Function[{v, j}, -D[v, z]/(2*z*j)], value, Table[j, {j, -k - 1}]], z, SizeOfRoot[c/d]],
        b > 0 && c/d > 0]]] /;
  FreeQ[{c, d}, x] && -5 < k < 0

(* {value, b} for the integral of the first argument over x^2 + z^2, where b and z are positive. *)
OverRowOfPoles[x_/(-1 + E^(b_.*x_)), z_, x_] :=
  {(Log[b*z/(2*Pi)] - Pi/(b*z) - PolyGamma[0, b*z/(2*Pi)])/2, b} /; FreeQ[b, x]
OverRowOfPoles[x_/(1 + E^(b_.*x_)), z_, x_] := {(PolyGamma[0, b*z/(2*Pi) + 1/2] - Log[b*z/(2*Pi)])/2, b} /; FreeQ[b, x]
OverRowOfPoles[x_/Sinh[b_.*x_], z_, x_] := {Pi/(2*b*z) - AlternatingHarmonic[b*z/Pi + 1], b} /; FreeQ[b, x]
OverRowOfPoles[1/Cosh[b_.*x_], z_, x_] := {AlternatingHarmonic[b*z/Pi + 1/2]/z, b} /; FreeQ[b, x]

(* The sum of (-1)^n/(z + n). *)
AlternatingHarmonic[z_] := (PolyGamma[0, Expand[(z + 1)/2]] - PolyGamma[0, Expand[z/2]])/2

(* stirling-remainder: By Binet's second formula this is the remainder in Stirling's approximation.
   Example: Int[ArcTan[k*x]/(E^(b*x) - 1), {x, 0, Infinity}] *)
Int[ArcTan[k_.*x_]/(-1 + E^(b_.*x_)), {x_, 0, Infinity}] :=
  With[{z = b/(2*Pi*k)},
    ConditionalExpression[Pi/b*(LogGamma[z] - (z - 1/2)*Log[z] + z - Log[2*Pi]/2), b > 0 && k > 0]] /;
  FreeQ[{b, k}, x]

(* logarithm-over-cosh: Expand in exponentials. By Kummer's series for LogGamma, the sum is a quotient of Gamma functions.
   Example: Int[Log[x]/Cosh[b*x], {x, 0, Infinity}]
   Example: Int[Log[x]/(1 + E^x + E^(-x)), {x, 0, Infinity}]
   Example: Int[Log[x]*Sech[x]^2, {x, 0, Infinity}]
   Example: Int[Log[x]/(d + 2*Cosh[x]), {x, 0, Infinity}] *)
Int[u_*Log[x_], {x_, 0, Infinity}] :=
  With[{{f, b} = InUnitExponential[u, x]},
    With[{{c, d, e} = CoefficientList[Together[x/f], x]},
      With[{t = ArcCos[d/(2*c)]},
        ConditionalExpression[
          If[t === 0, Log[Pi/(2*b)] - EulerGamma,
            (t*Log[2*Pi/b] + Pi*Log[Gamma[1/2 + t/(2*Pi)]/Gamma[1/2 - t/(2*Pi)]])/Sin[t]]/(2*b*c),
          b > 0 && If[t === 0, True, ConditionOf[d^2 < 4*c^2]]]] /;
      EqQ[c, e]] /;
    PolynomialQ[Together[x/f], x]] /;
  ExponentialKindQ[u, x] && !AlgebraicQ[u, x]

(* fourier-series-of-log-gamma: Read the integral from Kummer's Fourier series of LogGamma.
   Example: Int[LogGamma[x], {x, 0, 1}]
   Example: Int[Log[Gamma[x]]*Sin[Pi*x]^2, {x, 0, 1}]
   Example: Int[LogGamma[x]*Sin[2*Pi*n*x], {x, 0, 1}] *)
Int[u_.*(LogGamma[x_] | Log[Gamma[x_]]), {x_, 0, 1}] :=
  With[{terms = Map[KummerCoefficient[FreeFactors[#, x], NonfreeFactors[#, x], x] &, TermList[Expand[TrigReduce[u, x], x]]]},
    SumOfConditional[terms, True] /;
    AllTrue[terms, ListQ[#] &]]

KummerCoefficient[c_, 1, x_] := {c*Log[2*Pi]/2, True}
KummerCoefficient[c_, F_[m_*x_], x_] :=
  {c*If[F === Cos, Pi/(2*m), (EulerGamma + Log[m])/m], ConditionOf[Element[m/(2*Pi), Integers] && m > 0]} /;
  FreeQ[m, x] && (F === Cos || F === Sin) && !FreeQ[m, Pi]
