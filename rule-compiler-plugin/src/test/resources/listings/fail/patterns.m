Int[u_*x_/u_, x_Symbol] := u
Int[Pattern[], x_Symbol] := x
Int[Sin[x_], x_Symbol] := u_
Int[Cos[x_], x_Symbol] := 1/0
