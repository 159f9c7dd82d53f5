Needs["Primitiva`Internal`"]

(* Other spellings of an integrand that no rule of a family has taken. *)

(* collect-inner-polynomials: Collect the polynomials in bases, exponents and arguments.
   Example: (a*x + b*x)^m*ArcSinh[x]/Sqrt[(1 + x)^2 - 2*x] *)
Int[u_, x_Symbol] :=
  With[{v = CollectInner[u, x]}, Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
  MayGuessQ[u]

(* power-of-product: A power of a product differs from the product of the powers by a piecewise constant.
   Example: (c*Sin[a + b*x]^3)^(1/3)/x *)
Int[u_.*v_^p_, x_Symbol] :=
  With[{w = FactorwisePower[v, p, x]}, v^p/w*Int[u*w, x] /; GuessWorksQ[u*w, x]] /;
  FreeQ[p, x] && !IntegerQ[p] && (ProductQ[v] || PowerQ[v]) && !AlgebraicQ[u*v, x] && !FreeQ[v, x]
