(* The default answer holds for complex values. Of two such forms of about one size, it takes the one that is real
   somewhere on the real line. *)

Needs["Primitiva`Internal`"]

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
