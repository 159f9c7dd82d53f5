Needs["Primitiva`Internal`"]

(* Other ways to write an exponential, brought to the form F^v. *)

(* power-of-exponential: A power of an exponential is an exponential, up to a piecewise constant factor.
   Example: x*Sqrt[E^(a + b*x)]
   Example: (F^(c*x))^n/x *)
Int[u_.*(F_^v_)^n_, x_Symbol] :=
  (F^v)^n/F^(n*v)*Int[u*F^(n*v), x] /;
  FreeQ[{F, n}, x] && !FreeQ[v, x] && FreeQ[u, (F^v)^n]

(* hidden-power-times-exponential: The polynomial is a power of a linear term, so its power is one too, up to a piecewise constant.
   Example: E^x*(1 + 2*x + x^2)^m *)
Int[u_Plus^m_*F_^v_, x_Symbol] :=
  With[{{a, _, l, n} = PowerOfLinearParts[u, x]},
    With[{w = l^(m*n)}, u^m/w*Int[w*F^v, x]] /; a === 0] /;
  FreeQ[{F, m}, x] && !IntegerQ[m] && !FreeQ[v, x] && PolynomialQ[u, x]

(* exponential-of-logarithm: An exponential of a logarithm is a power.
   Example: x*F^(a + b*Log[c + d*x])
   Example: 2^Log[x] *)
Int[u_.*F_^(k_.*(a_. + b_.*Log[z_])), x_Symbol] :=
  Int[u*F^(k*a)*z^(k*b*Log[F]), x] /;
  FreeQ[{F, k, b}, x] && !FreeQ[z, x]

(* product-of-exponentials: Write both exponentials to the base E, and add the exponents.
   Example: x*a^x*b^x
   Example: F^(x^2)*E^(c*x)
   Example: F^(a + x^2)*G^(b + c*x) *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  With[{z = Collect[NonfreeTerms[v, x]*Log[F] + NonfreeTerms[w, x]*Log[G], x]},
    F^FreeTerms[v, x]*G^FreeTerms[w, x]*Int[u*E^z, x]] /;
  FreeQ[{F, G}, x] && !FreeQ[v, x] && !FreeQ[w, x] && AlgebraicQ[v, x] && AlgebraicQ[w, x]
