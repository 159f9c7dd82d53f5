(* right: Holds for all real x.
   Example: Sqrt[x^4] *)
Int[Sqrt[x_^4], x_Symbol] := x^3/3 /; OnRealLineQ[x]

(* half-right: Fails for negative x.
   Example: Sqrt[x^2] *)
Int[Sqrt[x_^2], x_Symbol] := x^2/2 /; OnRealLineQ[x]
