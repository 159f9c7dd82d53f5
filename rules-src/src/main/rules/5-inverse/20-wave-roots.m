(* The derivative of an inverse sine or cosine, circular or hyperbolic, is the reciprocal of a root. These rules write
   every root that differs from it by a piecewise constant as that root, which the later rules then recognise. *)

BeginTwins[InverseWaves]

(* quadratic-as-root: The quadratic is a multiple of the one under the root in the derivative of $Arc, so their powers differ by a piecewise constant.
   Example: (a + b*$Arc[c*x])/Sqrt[d + $Level*$Curve*c^2*d*x^2]
   Example: x*(4 + 4*$Level*$Curve*x^2)^(3/2)*$Arc[x] *)
Int[u_.*(d_ + e_.*x_^2)^p_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{r = $Root[c*x], k = $Level*d},
    If[$Level == 1 && GtQ[d, 0], d^p, k^IntPart[p]*(d + e*x^2)^FracPart[p]/r^(2*FracPart[p])]*
      Int[u*r^(2*p)*(a + b*$Arc[c*x])^n, x] /;
    Sqrt[d + e*x^2] =!= r] /;
  FreeQ[{a, b, c, d, e, n}, x] && HalfIntegerQ[p] && EqQ[e, $Level*$Curve*c^2*d]

(* linears-as-root: The product of the two linear forms is a multiple of the quadratic under the root in the derivative of $Arc.
   Example: $Arc[c*x]*Sqrt[d + Sqrt[-$Level*$Curve]*c*d*x]/Sqrt[f - Sqrt[-$Level*$Curve]*c*f*x] *)
Int[u_.*(d_ + e_.*x_)^p_*(f_ + g_.*x_)^q_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{r = $Root[c*x], k = FracPart[q]},
    ($Level*d*f)^IntPart[q]*(d + e*x)^k*(f + g*x)^k/r^(2*k)*Int[u*(d + e*x)^(p - q)*r^(2*q)*(a + b*$Arc[c*x])^n, x] /;
    Sqrt[d + e*x]*Sqrt[f + g*x] =!= r] /;
  FreeQ[{a, b, c, d, e, f, g, n}, x] && HalfIntegerQ[p, q] && p >= q && EqQ[e*f + d*g, 0] &&
    EqQ[e*g, $Level*$Curve*c^2*d*f]

EndTwins[]
