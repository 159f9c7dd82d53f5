(* root-of-square: On the real line the root of a square is an absolute value.
   Example: Sqrt[x^2] *)
Int[Sqrt[x_^2], x_Symbol] := x*Abs[x]/2 /; OnRealLineQ[x]
