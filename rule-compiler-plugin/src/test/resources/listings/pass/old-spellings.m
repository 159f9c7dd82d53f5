Int[ArcSinh[u_], x_Symbol] :=
  x*ArcSinh[u] - Int[Regularize[x*D[u, x]/Sqrt[1 + u^2], x], x] /;
  InverseFunctionFreeQ[u, x] && Not[FunctionOfExponentialOfLinear[u, x]]

Int[x_^m_.*E^x_, x_Symbol] := x^m*E^x - Dist[m, Int[x^(m - 1)*E^x, x]] /; RationalQ[m] && NonzeroQ[m]

Int[Sinh[u_], x_Symbol] := Int[Sinh[ExpandToSum[u, x]], x] /; LinearQ[u, x] && !LinearMatchQ[u, x]

Int[sin[x_], x_Symbol] := -cos[x]

Int[Gamma[x_], x_Symbol] := Defer[Int][Gamma[x], x]

Int[u_, x_Symbol] :=
  With[{v = FunctionOfExponential[u, x]}, v/D[v, x]*Subst[Int[FunctionOfExponentialFunction[u, x]/x, x], x, v]] /;
  FunctionOfExponentialQ[u, x] && !MatchQ[u, F_[w_] /; InverseFunctionQ[F[x]]]
