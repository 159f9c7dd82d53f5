(* wave: The sine. *)
Int[Sin[x_], x_Symbol] := -Cos[x]

(* wave: The cosine. *)
Int[Cos[x_], x_Symbol] := Sin[x]
