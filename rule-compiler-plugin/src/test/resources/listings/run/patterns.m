(* A failed condition tries the other binding before the next rule. *)
Int[(a_ + x_)^m_*(b_ + x_)^n_, x_Symbol] := {a, m, b, n} /; FreeQ[{a, b}, x] && m > n
Int[f_'[x_], x_Symbol] := f[x]
Int[Sin[Complex[0, z_] + x_], x_Symbol] := z
Int[F_[first_, middle___, x_], x_Symbol] := {F, first, {middle}}
Int[x_^n_?EvenQ, x_Symbol] := 2
Int[x_^n_Integer, x_Symbol] := 1
Int[w:(Tan | Cot)[x_], x_Symbol] := w
Int[Log[u_ /; SumQ[u]], x_Symbol] := With[{k = Length[u]}, k /; k > 2]
Int[1/Sqrt[u_], x_Symbol] := {u, Sin[2] + Cos[3], Sin[2] + Cos[4]}
