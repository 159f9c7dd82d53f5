(* symmetric-quartic: The poles are the fixed points of a symmetry of the quartic, so substitute x over the root.
   Example: Sqrt[1 - x^4]/(1 + x^4)
   Example: x^2/((2 - x^4)*Sqrt[2 + x^2 + x^4]) *)
Int[u_.*v_Plus^p_/(d_ + e_.*x_^4), x_Symbol] :=
  With[{a = Coefficient[v, x, 0], b = Coefficient[v, x, 2], c = Coefficient[v, x, 4]},
    a/d*Subst[Int[u/(1 - 2*b*x^2 + Simplify[b^2 - 4*a*c]*x^4), x], x, x/Sqrt[v]] /; EqQ[c*d + a*e, 0]] /;
  FreeQ[{d, e}, x] && ((p === 1/2 && u === 1) || (p === -1/2 && u === x^2)) && PolyQ[v, x^2, 2]
