Needs["Primitiva`Internal`"]

(* Other spellings of an integrand that no rule of a family has taken. *)

(* collect-inner-polynomials: Collect the polynomials in bases, exponents and arguments.
   Example: ArcSinh[x]^n/Sqrt[a + 1 + a*x^2 + x^2] *)
Int[u_, x_Symbol] :=
  With[{v = CollectInner[u, x]}, Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
  MayGuessQ[u]

(* power-of-product: A power of a product differs from the product of the powers by a piecewise constant.
   Example: (c*Sin[a + b*x]^3)^(1/3)/x *)
Int[u_.*v_^p_, x_Symbol] :=
  With[{w = FactorwisePower[v, p, x]}, v^p/w*Int[u*w, x] /; GuessWorksQ[u*w, x]] /;
  FreeQ[p, x] && !IntegerQ[p] && (ProductQ[v] || PowerQ[v]) && !AlgebraicQ[u*v, x] && !FreeQ[v, x]

(* factor-integrand: Put the integrand over one denominator, and factor it.
   Example: x/(a^2 + 2*a*b*ArcSin[x] + b^2*ArcSin[x]^2) *)
Int[u_, x_Symbol] :=
  With[{v = Factor[u]}, Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
  MayGuessQ[u] && ExpansionSize[u, x] <= 200

(* exponentials-as-waves: Write the exponentials with hyperbolic or circular functions.
   Example: x*(E^x - E^(-x))/(E^x + E^(-x))^(3/2) *)
Int[u_, x_Symbol] :=
  With[{v = CollectInner[u /. E^z_ :> Cosh[z] + Sinh[z] /; LinearQ[z, x], x]},
    Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
  ExponentialsOnlyQ[u, x] && MayGuessQ[u]
