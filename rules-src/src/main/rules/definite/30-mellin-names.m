Needs["Primitiva`Internal`"]

(* The value of a sum of series {factor, upper, lower, z} and of Barnes integrals {factor, G, z}, in named functions.
   The symbol t is free, and serves as the variable of the known series. *)

NamedSum[parts_List, t_] := Total[Map[NamedPart[#, t] &, parts]]

NamedPart[{c_, upper_, lower_, z_}, t_] :=
  Sum[c*k*NamedSeries[a, b, w, t], {{k, a, b, w}, IrreducibleSeries[upper, lower, z]}]

NamedPart[{c_, g_, z_}, t_] :=
  Sum[With[{{value} = NamedBarnes[h, z, t]}, c*k*value], {{k, h}, CancelledBarnes[g]}]

(* NamedBarnes gives its value in a list, so that a G which has none ends the rule. *)

NamedBarnes[{b_, a_, c_, d_}, z_, t_] :=
  NamedBarnes[{a, b, d, c}, 1/z, t] /;
  Length[a] + Length[c] > Length[b] + Length[d]

NamedBarnes[{{a_, b_}, {}, {}, {}}, z_, t_] := {2*z^((a + b)/2)*MacDonald[Expand[a - b], 2*Sqrt[z], t]}

NamedBarnes[{{b_, d_}, {a_}, {}, {}}, z_, t_] :=
  {Gamma[a + b]*Gamma[a + d]*z^(-a)*NamedPart[{1, {a + b, a + d}, {}, -1/z}, t]}

NamedBarnes[{{b_, d_}, {}, {c_}, {}}, z_, t_] := {z^(b + d - c)*E^(-z)*NamedPart[{1, {c - b, c - d}, {}, -1/z}, t]}

NamedBarnes[{{b_, d_}, {a_, c_}, {}, {}}, z_, t_] :=
  {Gamma[a + b]*Gamma[a + d]*Gamma[c + b]*Gamma[c + d]/Gamma[a + b + c + d]*z^b*
    NamedPart[{1, {a + b, c + b}, {a + b + c + d}, 1 - z}, t]}

(* With as many Gamma functions below as above, the left residues give G for z < 1 and the right ones for z > 1. *)

NamedBarnes[{b_, a_, c_, d_}, z_, t_] :=
  Which[
    z === 1 && Length[a] < Length[b], Slater[{a, b, d, c}, 1, t],
    ProvablyQ[z <= 1], Slater[{b, a, c, d}, z, t],
    ProvablyQ[z > 1], Slater[{a, b, d, c}, 1/z, t],
    True, With[{{below} = Slater[{b, a, c, d}, z, t], {above} = Slater[{a, b, d, c}, 1/z, t]},
      {Piecewise[{{below, ConditionOf[z < 1]}}, above]}]] /;
  Length[b] == Length[c] && Length[a] == Length[d]

NamedBarnes[{b_, a_, c_, d_}, z_, t_] :=
  Slater[{b, a, c, d}, z, t] /;
  Length[a] + Length[c] < Length[b] + Length[d]

(* Otherwise the series have the argument -z or -1/z, and either side's are continued along the whole negative axis. *)

NamedBarnes[{b_, a_, c_, d_}, z_, t_] :=
  If[ListQ[LeftResidues[{b, a, c, d}, z]] && (Length[b] <= Length[a] || !ListQ[LeftResidues[{a, b, d, c}, 1/z]]),
    Slater[{b, a, c, d}, z, t],
    Slater[{a, b, d, c}, 1/z, t]] /;
  OddQ[Length[b] - Length[c]]

Slater[g_, z_, t_] := With[{parts = LeftResidues[g, z]}, {NamedSum[parts, t]} /; ListQ[parts]]

MacDonald[n_, w_, t_] :=
  If[HalfIntegerQ[n],
    Sqrt[Pi/2]/Sqrt[w]*E^(-w)*NamedPart[{1, {1/2 + n, 1/2 - n}, {}, -1/(2*w)}, t],
    BesselK[If[NegQ[n], -n, n], w]]

NamedSeries[_, _, 0, _] := 1

NamedSeries[{}, {}, z_, _] := E^z

NamedSeries[{a_}, {}, z_, _] := (1 - z)^(-a)

(* At 1 only Gauss's sum is taken, where it converges or is continued from there. *)

NamedSeries[{a_, b_}, {c_}, 1, _] :=
  If[ILeQ[c - a, 0] || ILeQ[c - b, 0], 0, Gamma[c]/(Gamma[c - a]*Gamma[c - b])]*Gamma[c - a - b]

NamedSeries[{a_, b_}, {c_}, -1, _] :=
  With[{{u, v} = If[EqQ[c, 1 + a - b], {a, b}, {b, a}]},
    Gamma[c]*Gamma[1 + u/2]/(Gamma[1 + u]*Gamma[c - u/2]) /;
    EqQ[c, 1 + u - v] && !RationalQ[a, b]]

NamedSeries[upper_, lower_, z_, t_] :=
  With[{known = KnownSeries[upper, lower, If[ProvablyQ[z < 0] || NegQ[z] && !ProvablyQ[z > 0], -1, 1], t]},
    With[{value = FromContiguous[upper, lower, z, known, t]}, value /; !FalseQ[value]] /;
    ListQ[known]]

NamedSeries[{a_, b_}, {c_}, -1, _] := (c - 1)*(PolyGamma[0, c/2] - PolyGamma[0, (c - 1)/2])/2 /; a*b == c - 1 && a + b == c

NamedSeries[{}, {b_}, z_, _] :=
  With[{w = Rt[If[NegQ[z], -z, z], 2]}, Gamma[b]*w^(1 - b)*If[NegQ[z], BesselJ[b - 1, 2*w], BesselI[b - 1, 2*w]]]

NamedSeries[{a_}, {b_}, z_, _] := Hypergeometric1F1[a, b, z]

NamedSeries[{a_, b_}, {c_}, z_, _] := Hypergeometric2F1[a, b, c, z]

(* The divergent series stands for the function of Tricomi whose expansion at Infinity it is. *)

NamedSeries[{a_, b_}, {}, z_, _] := (-1/z)^a*HypergeometricU[a, 1 + a - b, -1/z]

NamedSeries[upper_, lower_, z_, _] := HypergeometricPFQ[upper, lower, z]

(* KnownSeries[upper, lower, sign, t] is {upper, lower, argument, value} for a series whose parameters differ from the given ones
   by integers. The sign is that which the argument shows, and chooses a form without I. *)

KnownSeries[{}, {b_}, 1, t_] := {{}, {1/2}, t^2, Cosh[2*t]} /; HalfIntegerQ[b]

KnownSeries[{}, {b_}, -1, t_] := {{}, {1/2}, -t^2, Cos[2*t]} /; HalfIntegerQ[b]

KnownSeries[{a_}, {b_}, sign_, t_] :=
  {{1/2}, {3/2}, sign*t^2, Sqrt[Pi]*If[sign > 0, Erfi[t], Erf[t]]/(2*t)} /;
  HalfIntegerQ[a, b]

KnownSeries[{a_Integer}, {b_}, sign_, t_] :=
  {{1}, {3/2}, sign*t^2, Sqrt[Pi]*E^(sign*t^2)*If[sign > 0, Erf[t], Erfi[t]]/(2*t)} /;
  HalfIntegerQ[b]

KnownSeries[{a_Integer}, {b_Integer}, _, t_] := {{1}, {2}, t, (E^t - 1)/t}

KnownSeries[{a_}, {b_}, _, t_] := {{a}, {a + 1}, -t, a*t^(-a)*(Gamma[a] - Gamma[a, t])} /; IntegerQ[b - a]

KnownSeries[{a_Integer}, {b_}, _, t_] := {{1}, {b}, t, (b - 1)*E^t*t^(1 - b)*(Gamma[b - 1] - Gamma[b - 1, t])}

KnownSeries[{a_}, {b_}, sign_, t_] :=
  With[{n = Expand[If[EvenQ[b - 2*a], b/2, (b + 1)/2]]},
    {{n}, {2*n}, sign*t, Gamma[n + 1/2]*E^(sign*t/2)*(t/4)^(1/2 - n)*BesselI[n - 1/2, t/2]}] /;
  IntegerQ[Expand[b - 2*a]]

KnownSeries[upper_, {}, _, t_] := {{1, 1}, {}, -1/t, -t*E^t*ExpIntegralEi[-t]} /; ContiguousQ[upper, {1, 1}]

KnownSeries[upper_, {}, _, t_] := {{1, 1/2}, {}, -1/t^2, Sqrt[Pi]*t*E^t^2*Erfc[t]} /; ContiguousQ[upper, {1, 1/2}]

KnownSeries[{a_, b_}, {}, _, t_] :=
  With[{c = If[IntegerQ[a], b, a]}, {{1, c}, {}, -1/t, t^c*E^t*Gamma[1 - c, t]}] /;
  IntegerQ[a] || IntegerQ[b]

KnownSeries[{a_, b_}, {}, _, t_] :=
  With[{n = If[HalfIntegerQ[a], 0, a - 1/2]},
    {{1/2 + n, 1/2 - n}, {}, -1/t, Sqrt[t/Pi]*E^(t/2)*BesselK[If[NegQ[n], -n, n], t/2]}] /;
  IntegerQ[Expand[a + b]]

KnownSeries[upper_, {c_Integer}, _, t_] := {{1, 1}, {2}, t, -Log[1 - t]/t} /; ContiguousQ[upper, {1, 1}]

KnownSeries[upper_, {c_Integer}, _, t_] := {{1/2, 1/2}, {1}, t, 2*EllipticK[t]/Pi} /; ContiguousQ[upper, {1/2, 1/2}]

KnownSeries[upper_, {c_}, sign_, t_] :=
  {{1/2, 1}, {3/2}, sign*t^2, If[sign > 0, ArcTanh[t], ArcTan[t]]/t} /;
  HalfIntegerQ[c] && ContiguousQ[upper, {1/2, 1}]

KnownSeries[upper_, {c_}, sign_, t_] :=
  {{1/2, 1/2}, {3/2}, sign*t^2, If[sign > 0, ArcSin[t], ArcSinh[t]]/t} /;
  HalfIntegerQ[c] && ContiguousQ[upper, {1/2, 1/2}]

KnownSeries[upper_, {c_}, sign_, t_] :=
  {{1, 1}, {3/2}, sign*t^2, If[sign > 0, ArcSin[t], ArcSinh[t]]/(t*Sqrt[1 - sign*t^2])} /;
  HalfIntegerQ[c] && ContiguousQ[upper, {1, 1}]

(* Gauss's series is elementary where two of 1 - c, a - b and c - a - b are halves of odd numbers. *)

KnownSeries[{a_, b_}, {c_}, sign_, t_] :=
  With[{n = Expand[If[LtQ[a - b, 0], a, b]]},
    {{n, n + 1/2}, {1/2}, sign*t^2,
      If[sign > 0, ((1 + t)^(-2*n) + (1 - t)^(-2*n))/2, (1 + t^2)^(-n)*Cos[2*n*ArcTan[t]]]}] /;
  HalfIntegerQ[c, Expand[a - b]]

KnownSeries[{a_, b_}, {c_}, sign_, t_] :=
  {{a, -a}, {1/2}, sign*t^2, If[sign > 0, Cos[2*a*ArcSin[t]], Cosh[2*a*ArcSinh[t]]]} /;
  HalfIntegerQ[c] && IntegerQ[Expand[a + b]]

KnownSeries[{a_, b_}, {c_}, _, t_] :=
  With[{n = If[c === 1, 1, Expand[c - 1]]}, {{n/2, (n + 1)/2}, {n + 1}, 1 - t^2, 2^n*(1 + t)^(-n)}] /;
  HalfIntegerQ[Expand[a - b], Expand[c - a - b]]

KnownSeries[upper_, lower_, sign_, t_] :=
  {{1/2}, {3/2, 3/2}, sign*t^2, If[sign > 0, SinhIntegral[2*t], SinIntegral[2*t]]/(2*t)} /;
  ContiguousQ[upper, {1/2}] && ContiguousQ[lower, {3/2, 3/2}]

KnownSeries[{a_Integer}, {b_, c_}, sign_, t_] :=
  With[{n = If[HalfIntegerQ[b], c, b] - 3/2},
    {{1}, {3/2, n + 3/2}, sign*t^2, Sqrt[Pi]*Gamma[n + 3/2]*t^(-n - 1)*If[sign > 0, StruveL[n, 2*t], StruveH[n, 2*t]]/2}] /;
  HalfIntegerQ[b] || HalfIntegerQ[c]

KnownSeries[upper_, lower_, _, t_] :=
  {{1, 1, 1}, {2, 2}, t, PolyLog[2, t]/t} /;
  ContiguousQ[upper, {1, 1, 1}] && ContiguousQ[lower, {2, 2}]

KnownSeries[upper_, lower_, _, t_] :=
  {{1, 1, 3/2}, {2, 2}, t, -4*Log[(1 + Sqrt[1 - t])/2]/t} /;
  ContiguousQ[upper, {1, 1, 3/2}] && ContiguousQ[lower, {2, 2}]
