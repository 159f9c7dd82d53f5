(* The default answer holds for complex values. Of two such forms of about one size, it takes the one that is real
   somewhere on the real line. *)

Needs["Primitiva`Internal`"]

(* mirrored-calls: Turn a logarithm or an inverse hyperbolic tangent that is nowhere real into its mirror image.
   Example: MirrorSlope[ArcTanh[Cosh[x]] + 2*Log[-1 + Sin[x]], {}]
   Example: MirrorSlope[ArcTanh[Sqrt[1 + x^2]/x], {}]
   Example: MirrorSlope[x*ArcCoth[Sin[x]] + ArcCoth[Cos[x]], {}] *)
Int[MirrorSlope[u_, w_], x_Symbol] :=
  With[{k = UnusedSymbol[{u, w}]},
    u /. Table[call -> MirrorImage[call],
      {call, Select[CallsOf[u, {Log, ArcTanh, ArcCoth}, x],
        NowhereRealQ[#, w, x] && !NowhereRealQ[MirrorImage[#], w, x] && ConstantMultipleQ[u /. # -> k, k, x] &]}]]

(* Whether k stands in u only as a term with a factor free of x. *)
ConstantMultipleQ[u_, k_, x_Symbol] :=
  With[{cofactor = D[u, k]}, FreeQ[cofactor, k] && FreeQ[cofactor, x]]

(* A call with the same derivative for all complex values. *)
MirrorImage[Log[u_]] :=
  Log[-u]

MirrorImage[ArcTanh[u_]] :=
  If[LeafCount[1/u] <= LeafCount[u], ArcTanh[1/u], ArcCoth[u]]

MirrorImage[ArcCoth[u_]] :=
  ArcTanh[u]
