(* power: Raise the exponent.
   Example: Sqrt[x] *)
Int[(a_. + b_.*x_)^m_., x_Symbol] :=
  (a + b*x)^(m + 1)/(b*(m + 1)) /;
  FreeQ[{a, b, m}, x] && NeQ[m, -1]

(* parts: Integrate by parts. *)
Int[u_*Log[x_], x_Symbol] :=
  With[{v = IntHide[u, x]}, v*Log[x] - Int[v/x, x] /; SmallQ[v]]

SmallQ[u_] := LeafCount[u] < 20
