Needs["Primitiva`Internal`"]

(* Poles at which an integral that looks elliptic of the third kind has an elementary part instead. *)

(* quarter-pseudo-elliptic: At this pole, substituting x over the fourth root gives a rational integrand.
   Example: 1/((1 + x^2)^(1/4)*(2 + x^2))
   Example: 1/((3*x^2 - 1)^(3/4)*(3*x^2 - 2)) *)
Int[u_*(a_ + b_.*x_^2)^p_, x_Symbol] :=
  With[{{c, {{rho, place}}} = SimplePoles[Subst[u, x, Sqrt[x]], x], z = x/(a + b*x^2)^(1/4)},
    If[p === -1/4,
      c*Int[(a + b*x^2)^p, x] + 2*b*rho*Subst[Int[1/(4*a + b^2*x^4), x], x, z],
      Simplify[c + b*rho/(2*a)]*Int[(a + b*x^2)^p, x] - b^2*rho/a*Subst[Int[x^2/(4*a + b^2*x^4), x], x, z]] /;
    FreeQ[c, x] && EqQ[b*place, -2*a]] /;
  FreeQ[{a, b}, x] && (p === -1/4 || p === -3/4) && RationalFunctionQ[Subst[u, x, Sqrt[x]], x] && RationalFunctionQ[u, x]

(* cube-root-pseudo-elliptic: At this pole, substituting a linear over the cube root leaves the reciprocal of a cubic binomial.
   Example: 1/((3 - x)*(3 + x^2)^(1/3))
   Example: 1/((3 + x)*(1 - x^2)^(1/3)) *)
Int[1/((d_ + e_.*x_)*(a_ + c_.*x_^2)^(1/3)), x_Symbol] :=
  With[{s = Simplify[-d/e], root = (a + c*x^2)^(1/3)},
    If[EqQ[c*s^2, 3*a],
      ArcOfCube[0, Simplify[-6*s/c], 1, (x + s)/root, (d + e*x)^3/(a + c*x^2)],
      ArcOfCube[0, Simplify[-8*s/(3*c)], 1, (x + s/3)/root, (d + e*x)^2/(d + 3*e*x)]]/(c*e)] /;
  FreeQ[{a, c, d, e}, x] && (EqQ[c*d^2, 3*a*e^2] || EqQ[c*d^2, -9*a*e^2])
