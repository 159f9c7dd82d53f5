Int[Sin[x_], x_Symbol] := -Cos[x

Int[Cos[x_], x_Symbol] := Sin[x]

Int[Tan[x_], x_Symbol] := -Log[Cos[x)]
Int[Cot[x_], x_Symbol] := Log[Sin[x]]]
Int[Sinh[x_], x_Symbol] := Cosh[x] +* /

(* never closed
