Needs["Primitiva`Internal`"]

(* derivative-of-parts: Undo the chain and product rules: combine products of the integrand's parts, and check by differentiation.
   Example: E^Cos[x]*Cos[2*x + Sin[x]] *)
Int[u_, x_Symbol] :=
  With[{v = FromItsParts[u, x]}, v /; !FalseQ[v]] /;
  FewParametersQ[u] && SampledQ[u, x] && LastResortQ[u]

(* An antiderivative of u that is a short sum of products of its parts and of their origins, or False. *)
FromItsParts[u_, x_] := FromItsParts[u, True, x]

FromItsParts[u_, thorough_, x_] :=
  UndoneDerivative[u, Map[{#, Origins[#, x]} &, FactorsOfTerms[u, x]], thorough, x]

(* The same where u holds an absolute value that came out of the root in the derivative of an inverse function. The
   answer may hold no root but those of u, and so has no step. *)
FromItsPartsWithAbs[u_, x_] :=
  With[{{size} = CallsOf[u, {Abs}, x]},
    With[{h = First[size], radicands = Join @@ Map[RadicandsOfSlope[#] &, CallsOf[u, InverseHeads[], x]]},
      With[{roots = Select[RootsIn[u], Function[r, AnyTrue[radicands, !FalseQ[SteadyRatio[PowerBase[r], h^2*#, x]] &]]]},
        With[{w = u /. Map[# -> size^(2*PowerExponent[#])*(PowerBase[#]/h^2)^PowerExponent[#] &, roots] /. size -> Sqrt[h^2]},
          With[{v = If[SampledQ[w, x], FromItsParts[w, x], False]},
            v /; AllTrue[RootsIn[v], Function[r, AnyTrue[RootsIn[u], PowerBase[#] === PowerBase[r] &]]]]]] /;
      RealValuedQ[h] && radicands =!= {}]] /;
  CallsOf[u, InverseHeads[], x] =!= {}

FromItsPartsWithAbs[u_, x_] := False

RadicandsOfSlope[F_[z_]] :=
  Switch[F, ArcSin, {1 - z^2}, ArcCos, {1 - z^2}, ArcSinh, {1 + z^2}, ArcCosh, {z^2 - 1},
    ArcSec, {1 - 1/z^2}, ArcCsc, {1 - 1/z^2}, ArcCsch, {1 + 1/z^2}, _, {}]

RadicandsOfSlope[_] := {}

(* Whether the methods of the families would multiply out a large power in u, or meet a term with no elementary integral. *)
BestAsAWholeQ[u_, x_] :=
  HoldsLargeWavePowerQ[u] ||
    !AlgebraicQ[u, x] && ExpansionSize[u, x] <= 30 &&
      With[{v = If[SumQ[u], u, Expand[u]]},
        SumQ[v] && AnyTrue[TermList[v], !IntegrableQ[#, x] || HoldsSpecialQ[IntHide[#, x], x] &]]

(* Functions whose derivatives may hold the factor f. They are only candidates, so a useless one costs nothing but time. *)
Origins[f_, x_] :=
  Join[
    {f},
    PowerOrigins[PowerBase[f], PowerExponent[f], x],
    WaveOrigins[PowerBase[f], PowerExponent[f], x],
    ArcOrigins[PowerBase[f], PowerExponent[f], x]]

(* The derivative of an exponential inside another has merged with it. *)
PowerOrigins[E, z_, x_] :=
  With[{inner = InnerExponentials[z, x]},
    Join[Map[E^z/# &, inner], {E^z/(Times @@ inner)}]]

PowerOrigins[b_, n_, x_] :=
  Which[FreeQ[b, x], {}, n === -1, {Log[b], b}, True, {b^(n + 1), b}]

InnerExponentials[z_, x_] :=
  Which[
    FreeQ[z, x] || z === x, {},
    PowerBase[z] === E, Union[Join[{z}, InnerExponentials[PowerExponent[z], x]]],
    True, Union[Join @@ Map[InnerExponentials[#, x] &, List @@ z]]]

WaveOrigins[F_[z_], n_, x_] :=
  Which[
    F === Sin, Join[{Cos[z]}, If[n === 1, ShiftedWaves[z, x], Join[{1/Tan[z]}, TopHarmonics[z, n]]]],
    F === Cos, Join[{Sin[z]}, If[n === 1, ShiftedWaves[z, x], Join[{Tan[z]}, TopHarmonics[z, n]]]],
    F === Sinh, If[n === 1, {Cosh[z]}, {Cosh[z], 1/Tanh[z]}],
    F === Cosh, If[n === 1, {Sinh[z]}, {Sinh[z], Tanh[z]}],
    F === Tan || F === Cot, {Log[Cos[z]], Log[Sin[z]], F[z]^(n - 1)},
    F === Tanh || F === Coth, {Log[Cosh[z]], Log[Sinh[z]], F[z]^(n - 1)},
    F === Sec, {Tan[z], Sin[z]},
    F === Csc, {Cot[z], Cos[z]},
    F === Sech, {Tanh[z], Sinh[z]},
    F === Csch, {Coth[z], Cosh[z]},
    True, {}]

(* As in 1 + Tan[z]^2. *)
WaveOrigins[a_ + b_.*F_[z_]^2, 1, x_] := {F[z]}

WaveOrigins[b_, n_, x_] := {}

TopHarmonics[z_, n_] := If[IGtQ[n, 2], {Sin[n*z], Cos[n*z]}, {}]

(* A wave in the angle has a derivative that shifts the frequency, as Cos[x]*Cos[x + Sin[x]] shows. *)
ShiftedWaves[k_.*x_ + w_, x_] :=
  Join @@ Map[{Sin[#*x + w], Cos[#*x + w]} &, Select[{k - 1, k - 2, k - 3, k - 4}, # >= 0 &]] /;
  IGtQ[k, 0] && HoldsTrigQ[w, x]

ShiftedWaves[z_, x_] := {}

(* A sum of two squares below the line, or under a root there. *)
ArcOrigins[b_Plus, n_, x_] :=
  With[{c = Select[b, FreeQ[#, x] &]},
    Which[
      c =!= 0 && !SumQ[b - c], ArcsOfSquares[c, b - c, n],
      Length[b] == 2, ArcsOfSquares[First[b], Last[b], n],
      True, {}]] /;
  n === -1 || n === -1/2

(* The sum may have been put over a denominator. *)
ArcOrigins[b_Times, -1/2, x_] := Join @@ Map[ArcOrigins[#, -1/2, x] &, FactorsOf[b]]

ArcOrigins[b_, n_, x_] := {}

ArcsOfSquares[p_, q_, n_] :=
  With[{s = PlainSquareRoot[q/p], t = PlainSquareRoot[-q/p]},
    Which[
      n === -1, If[PosQ[q/p], {ArcTan[s]}, {ArcTanh[t]}],
      PosQ[q/p], {ArcSinh[s], ArcTanh[PlainSquareRoot[q]/Sqrt[p + q]]},
      PosQ[p], {ArcSin[t], ArcTan[PlainSquareRoot[-q]/Sqrt[p + q]]},
      True, {ArcTanh[PlainSquareRoot[q]/Sqrt[p + q]], ArcTan[PlainSquareRoot[-p]/Sqrt[p + q]]}]]
