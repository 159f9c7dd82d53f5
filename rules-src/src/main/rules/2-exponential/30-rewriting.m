Needs["Primitiva`Internal`"]

(* Other ways to write an exponential, brought to the form F^v. *)

(* power-of-exponential: A power of an exponential is an exponential, up to a piecewise constant factor.
   Example: x*Sqrt[E^(a + b*x)]
   Example: (F^(c*x))^n/x *)
Int[u_.*(F_^v_)^n_, x_Symbol] :=
  (F^v)^n/F^(n*v)*Int[u*F^(n*v), x] /;
  FreeQ[{F, n}, x] && !FreeQ[v, x] && FreeQ[u, (F^v)^n]

(* exponential-of-logarithm: An exponential of a logarithm is a power.
   Example: x*F^(a + b*Log[c + d*x])
   Example: 2^Log[x] *)
Int[u_.*F_^(k_.*(a_. + b_.*Log[z_])), x_Symbol] :=
  Int[u*F^(k*a)*z^(k*b*Log[F]), x] /;
  FreeQ[{F, k, b}, x] && !FreeQ[z, x]

(* product-of-exponentials: Write both exponentials to the base E, and add the exponents.
   Example: x*a^x*b^x
   Example: F^(x^2)*E^(c*x) *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  With[{z = Collect[NonfreeTerms[v, x]*Log[F] + NonfreeTerms[w, x]*Log[G], x]},
    F^FreeTerms[v, x]*G^FreeTerms[w, x]*Int[u*E^z, x]] /;
  FreeQ[{F, G}, x] && !FreeQ[v, x] && !FreeQ[w, x] && AlgebraicQ[v, x] && AlgebraicQ[w, x]
