(* The default answer holds for complex values. Of two such forms of about one size, it takes the one that is real
   somewhere on the real line. *)

Needs["Primitiva`Internal`"]

(* mirrored-root: Where the sign of a square root does not matter, change that of a radicand which is nowhere positive.
   Example: MirrorSlope[Sqrt[1 - x^2]*ArcTan[x/Sqrt[1 - x^2]], {x^2 - 1}]
   Example: MirrorSlope[Sqrt[4 - x^2]*ArcSin[x/2]/Sqrt[x^4 - 4*x^2]*x, {x^2 - 4}] *)
Int[MirrorSlope[u_, w_], x_Symbol] :=
  With[{{root, ___} = Select[SquareRootsIn[u, x], CallsToMirror[{#}, {#}, w, x] =!= {} &], k = UnusedSymbol[{u, w}]},
    With[{v = WithRootAsSymbol[u, PowerBase[root], k, x]},
      With[{mirrored = Shorten[v /. k -> I*Sqrt[-PowerBase[root]], x]},
        Int[MirrorSlope[mirrored, w], x] /; FreeQ[mirrored, _Complex] && 3*LeafCount[mirrored] <= 4*LeafCount[u]] /;
      EqQ[v /. k -> -k, v]]]

SquareRootsIn[u_, x_Symbol] :=
  Select[RootsIn[u], IntegerQ[2*PowerExponent[#]] && !FreeQ[#, x] &]

(* A term with the derivative of u, once the square root of R is put for k. *)
WithRootAsSymbol[u_, R_, k_, x_Symbol] :=
  With[{arcs = Select[CallsOf[u, {ArcSin}, x], FlatCofactorQ[D[u /. # -> k, k], k, x] &]},
    u /. Table[call -> ArcSineOverRoot[call, R, k], {call, arcs}] /.
      Table[root -> k^(2*PowerExponent[root]), {root, Select[SquareRootsIn[u, x], PowerBase[#] === R &]}]]

(* A call with the derivative of an inverse sine. It holds the root k of R, if that derivative does. *)
ArcSineOverRoot[ArcSin[z_], R_, k_] :=
  With[{ratio = Together[R/(1 - z^2)]}, If[RationalQ[ratio] && ratio > 0, ArcTan[Sqrt[ratio]*z/k], ArcSin[z]]]

(* mirrored-calls: Turn logarithms and inverse hyperbolic tangents into their mirror images, so that all are real somewhere.
   Example: MirrorSlope[ArcTanh[Cosh[x]] + 2*Log[-1 + Sin[x]], {}]
   Example: MirrorSlope[ArcTanh[Sqrt[1 + x^2]/x], {}]
   Example: MirrorSlope[ArcTanh[x] + Log[x^2 - 1], {}]
   Example: MirrorSlope[Sqrt[x^2]*ArcTanh[x]/x, {x^2 - 1}]
   Example: MirrorSlope[x*ArcCoth[Sin[x]] + ArcCoth[Cos[x]], {}] *)
Int[MirrorSlope[u_, w_], x_Symbol] :=
  With[{k = UnusedSymbol[{u, w}], calls = CallsOf[u, {Log, ArcTanh, ArcCoth}, x]},
    u /. Table[call -> MirrorImage[call],
      {call, CallsToMirror[calls, Select[calls, FlatCofactorQ[D[u /. # -> k, k], k, x] &], w, x]}]]

(* A call with the same derivative for all complex values. *)
MirrorImage[Log[u_]] :=
  Log[-u]

MirrorImage[ArcTanh[u_]] :=
  If[LeafCount[1/u] <= LeafCount[u], ArcTanh[1/u], ArcCoth[u]]

MirrorImage[ArcCoth[u_]] :=
  ArcTanh[u]
