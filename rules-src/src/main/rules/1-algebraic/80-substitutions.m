(* Changes of variable for algebraic functions that no family has taken. *)

Needs["Primitiva`Internal`"]

(* algebraic-exact-product: Raise each exponent by one, and find the remaining factor by undetermined coefficients.
   Example: (b + 3*d*x^2)*(a + b*x + d*x^3)^n
   Example: (1 + (2 + p)*x + (4 + 3*p)*x^3)*(1 + x + x^3)^p *)
Int[u_Times, x_Symbol] :=
  With[{v = ExactProduct[u, x, 8]}, v /; v =!= False] /;
  AlgebraicQ[u, x]

(* algebraic-in-linear: Substitute for a linear term that is raised to a power inside a sum.
   Example: x*(2 + (1 + x)^5)^p *)
Int[u_, x_Symbol] :=
  With[{v = InnerLinear[u, x]}, InLinear[u, v, x] /; v =!= False && !MemberQ[Map[First, Radicands[u, x]], v]] /;
  AlgebraicQ[u, x]

(* root-of-linear-fraction: Substitute for the root of a linear or linear-fractional form.
   Example: x/(a + b*Sqrt[c + d*x])
   Example: Sqrt[x + Sqrt[1 + x]] *)
Int[u_, x_Symbol] :=
  With[{{f, t} = FirstRootSubstitution[u, Select[Radicands[u, x], Function[{{v, _}}, LinearFractionQ[v, x]]], x]},
    Subst[Int[f, x], x, t]] /;
  AlgebraicQ[u, x] && !SideBySideRootsQ[Radicands[u, x], x]

(* Whether the roots are several square roots, none inside another. Conjugates deal with those better. *)
SideBySideRootsQ[radicands_, x_Symbol] :=
  Length[radicands] > 1 && AllTrue[radicands, Function[{{v, n}}, n === 2 && RationalFunctionQ[v, x]]]

(* Whether v is (a + b x)/(c + d x), and not constant. *)
LinearFractionQ[v_, x_Symbol] :=
  RationalFunctionQ[v, x] &&
    With[{w = Together[v]}, Max[Exponent[Numerator[w], x], Exponent[Denominator[w], x]] == 1]

(* For the first {v, n} whose substitution t = v^(1/n) succeeds, the new integrand and t. *)
FirstRootSubstitution[u_, radicands_, x_Symbol] :=
  With[{{{v, n}, ___} = radicands},
    With[{g = InverseLinearFraction[Together[v], x^n, x]},
      With[{w = SimplifyIntegrand[InVariable[u, v, 1/n, g, x]*Together[D[g, x]], x]},
        If[LosesRootQ[u, w, x] && IntegrableQ[w, x], {w, v^(1/n)}, FirstRootSubstitution[u, Rest[radicands], x]]]]]

FirstRootSubstitution[u_, {}, x_Symbol] := False

(* Whether w holds fewer distinct roots than u, so that substitutions come to an end. *)
LosesRootQ[u_, w_, x_Symbol] := Length[Radicands[w, x]] < Length[Radicands[u, x]]

(* The x at which the linear fraction w has the value t. *)
InverseLinearFraction[w_, t_, x_Symbol] :=
  With[{top = Numerator[w], bottom = Denominator[w]},
    (Coefficient[bottom, x, 0]*t - Coefficient[top, x, 0])/(Coefficient[top, x, 1] - Coefficient[bottom, x, 1]*t)]

(* euler-substitution: Substitute for a linear term plus a root that grows as fast, which makes x and the root rational.
   Example: (x + Sqrt[a + x^2])^n
   Example: Sqrt[1 + 2*x - Sqrt[3 + x + 4*x^2]] *)
Int[u_.*(v:(w_ + f_.*Sqrt[Q_]))^n_, x_Symbol] :=
  With[{{a, b, c} = CoefficientList[Q, x], d = Coefficient[w, x, 0], e = Coefficient[w, x, 1]},
    With[{g = Together[((x - d)^2 - a*f^2)/(b*f^2 + 2*e*(x - d))]},
      With[{h = SimplifyIntegrand[x^n*Together[InVariable[u, {{v, 1, x}, {Q, 1/2, Together[(x - d - e*g)/f]}}, g, x]*D[g, x]], x]},
        Subst[Int[h, x], x, v] /; IntegrableQ[h, x]]] /;
    EqQ[e^2, c*f^2] && NeQ[b^2, 4*a*c]] /;
  FreeQ[{f, n}, x] && LinearQ[w, x] && QuadraticQ[Q, x] && AlgebraicQ[u, x]

(* square-plus-monomial: The denominator is a square plus a power of x: substitute for the root of their ratio.
   Example: (1 - (n - 1)*x^n)/(1 + 2*x^n + x^(2*n) + c*x^2) *)
Int[u_/(a_ + b_.*x_^n_. + c_.*x_^n2_. + d_.*x_^j_.), x_Symbol] :=
  With[{k = Simplify[u/(x^(j/2 - 1)*(a*j + b*(j/2 - n)*x^n))]},
    4*a*k*Subst[Int[1/(1 + 4*a*d*x^2), x], x, x^Expand[j/2]/(2*a + b*x^n)] /; FreeQ[k, x]] /;
  FreeQ[{a, b, c, d, n, n2, j}, x] && EqQ[n2, 2*n] && EqQ[b^2, 4*a*c] && AlgebraicQ[u, x]

(* half-angle-root: The sum under the outer root times its conjugate is a multiple of x^2, so substitute for x over that root.
   Example: Sqrt[2 + Sqrt[4 + x^2]]
   Example: x^2/Sqrt[1 + Sqrt[1 - x^2]] *)
Int[u_.*(v:(a_ + b_.*Sqrt[Q:(c_ + d_.*x_^2)]))^p_, x_Symbol] :=
  With[{root = Sqrt[2*a + b^2*d*x^2], inner = (a + b^2*d*x^2)/b},
    With[{h = 2*b*inner*root^(2*p - 1)*InVariable[u, {{v, 1/2, root}, {Q, 1/2, inner}}, x*root, x]},
      Subst[Int[h, x], x, x/Sqrt[v]] /; IntegrableQ[h, x]]] /;
  FreeQ[{a, b, c, d}, x] && HalfIntegerQ[p] && EqQ[a^2, b^2*c] && AlgebraicQ[u, x]

(* homogeneous-nested-root: Substitute for x over the outer root.
   Example: 1/((1 + x^4)*Sqrt[x^2 + 3*Sqrt[1 + x^4]]) *)
Int[1/((a_ + b_.*x_^n_)*Sqrt[v:(c_.*x_^2 + d_.*(a_ + b_.*x_^n_)^p_)]), x_Symbol] :=
  Subst[Int[1/(1 - c*x^2), x], x, x/Sqrt[v]]/a /;
  FreeQ[{a, b, c, d, n, p}, x] && EqQ[n*p, 2]

(* balanced-nested-root: The sum under the outer root times its conjugate is constant, so substitute for x over that root.
   Example: Sqrt[x^2 + Sqrt[1 + x^4]]/Sqrt[1 + x^4] *)
Int[Sqrt[v:(c_.*x_^2 + d_.*Sqrt[a_ + b_.*x_^4])]/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  d*Subst[Int[1/(1 - 2*c*x^2), x], x, x/Sqrt[v]] /;
  FreeQ[{a, b, c, d}, x] && EqQ[c^2, b*d^2]

(* centre-radicand: Shift x to the mean of the roots of the radicand, which leaves a polynomial in a power of x.
   Example: (3 + 3*x + 3*x^2 + x^3)^(-1/3) *)
Int[u_.*Q_^p_, x_Symbol] :=
  With[{h = MeanRoot[Q, x]},
    With[{shifted = ExpandToSum[Subst[Q, x, x + h], x]},
      With[{v = SimplifyIntegrand[Subst[u, x, x + h], x]*shifted^p},
        Subst[Int[v, x], x, x - h] /; IntegrableQ[v, x]] /;
      Stride[shifted, x] > 1 || Stride[x*shifted, x] > 1] /;
    NeQ[h, 0]] /;
  FreeQ[p, x] && !IntegerQ[p] && PolynomialQ[Q, x] && Exponent[Q, x] > 2 && RationalFunctionQ[u, x] && SquareFreeQ[Q, x]
