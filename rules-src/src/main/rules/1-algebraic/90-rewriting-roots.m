(* Last resorts for algebraic functions: roots leave denominators, and roots of products become products of roots. *)

Needs["Primitiva`Internal`"]

(* power-of-sum-of-roots: The other factors are a multiple of the derivative of the sum.
   Example: (1/Sqrt[1 + x] + 1/Sqrt[3 + x])/(2 + Sqrt[1 + x] + Sqrt[3 + x]) *)
Int[u_*v_Plus^n_Integer, x_Symbol] :=
  With[{k = Together[u/D[v, x]]}, k*Subst[Int[x^n, x], x, v] /; FreeQ[k, x]] /;
  n < 0 && !RationalFunctionQ[v, x] && AlgebraicQ[v, x] && AlgebraicQ[u, x]

(* rationalise-denominator: Multiply above and below by the conjugate, which clears a square root from the denominator.
   Example: 1/(x + Sqrt[2 - x^2])
   Example: x/(Sqrt[a + b*x] + Sqrt[c + b*x]) *)
Int[u_.*v_Plus^n_Integer, x_Symbol] :=
  Module[{{___, {outermost, _}} = Radicands[v, x], conjugate, norm},
    conjugate = RootConjugate[v, outermost];
    norm = FactoredUnlessRooted[CollectRoots[v*conjugate, x], x];
    Int[CollectRoots[u*norm^n*conjugate^(-n), x], x] /;
    Length[Radicands[norm, x]] < Length[Radicands[v, x]] && NeQ[norm, 0]] /;
  n < 0 && AlgebraicQ[v, x] && Length[Radicands[v, x]] > 0 && AlgebraicQ[u, x]

(* u with the sign of the square root of v turned round, outside other roots. *)
RootConjugate[u_Plus, v_] := Total[Map[RootConjugate[#, v] &, TermList[u]]]
RootConjugate[u_Times, v_] := Times @@ Map[RootConjugate[#, v] &, FactorsOf[u]]
RootConjugate[u_^n_Integer, v_] := RootConjugate[u, v]^n
RootConjugate[u_, v_] := If[PowerBase[u] === v && HalfIntegerQ[PowerExponent[u]], -u, u]

FactoredUnlessRooted[u_, x_Symbol] := If[Radicands[u, x] === {}, Factor[u], u]

(* multiply-out-roots: Multiply out the sums that hold roots.
   Example: x*(Sqrt[1 - x] + Sqrt[1 + x])^2 *)
Int[u_.*v_Plus^n_., x_Symbol] :=
  With[{w = CollectRoots[u*v^n, x]}, Int[w, x] /; w =!= u*v^n] /;
  IGtQ[n, 0] && AlgebraicQ[v, x] && Radicands[v, x] =!= {} && AlgebraicQ[u, x]

(* root-of-product: A power of a product differs from the product of the powers by a piecewise constant.
   Example: x*Sqrt[(2 + x)^n]
   Example: (c*(a + b*x^2)^3)^(3/2) *)
Int[u_.*v_^p_, x_Symbol] :=
  SplitPower[u, v, v, p, x] /;
  FreeQ[p, x] && !IntegerQ[p] && (ProductQ[v] || PowerQ[v]) && !FreeQ[v, x] && AlgebraicQ[v, x] && AlgebraicQ[u, x]

(* The integral of u v^p, where the product w equals v. *)
SplitPower[u_, v_, w_, p_, x_Symbol] :=
  FreeFactors[w, x]^IntPart[p]*v^FracPart[p]/FactorwisePower[w, FracPart[p], x]*Int[u*FactorwisePower[w, p, x], x]

(* The product of the factors of v that hold x, each raised to the power p on its own. *)
FactorwisePower[v_, p_, x_Symbol] := Times @@ Map[PowerBase[#]^(p*PowerExponent[#]) &, FactorsOf[NonfreeFactors[v, x]]]

(* root-of-hidden-product: Put the base over one denominator and take out its repeated factors; the powers differ by a piecewise constant.
   Example: (2 + 5*x + 4*x^2 + x^3)^(-1/3) *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{w = SquareFreeForm[v, x]}, SplitPower[u, v, w, p, x] /; !SumQ[NonfreeFactors[w, x]]] /;
  FreeQ[p, x] && !IntegerQ[p] && !FreeQ[v, x] && RationalFunctionQ[v, x] && AlgebraicQ[u, x]

(* roots-with-a-common-factor: Split one base by the factor that it shares with another; the powers differ by a piecewise constant.
   Example: Sqrt[1 - x^4]/Sqrt[1 + x^2] *)
Int[u_.*v_Plus^p_*w_Plus^q_, x_Symbol] :=
  With[{r = PolynomialQuotient[v, w, x]}, SplitPower[u*w^q, v, r*w, p, x]] /;
  FreeQ[{p, q}, x] && !IntegerQ[p] && !IntegerQ[q] && PolynomialQ[v, x] && PolynomialQ[w, x] && !FreeQ[w, x] &&
    !FreeQ[v, x] && AlgebraicQ[u, x] && EqQ[PolynomialRemainder[v, w, x], 0]

(* power-over-binomial: Split the rational factor at the complex roots of its denominator.
   Example: x*(c + d*x)^m/(a + b*x^3) *)
Int[P_.*v_Plus^m_/(a_ + b_.*x_^n_Integer), x_Symbol] :=
  With[{rest = PolynomialRemainder[P, a + b*x^n, x], r = Rt[-a, n], s = Rt[b, n]},
    Int[PolynomialQuotient[P, a + b*x^n, x]*v^m, x] +
      Sum[
        With[{z = (-1)^(2*j/n)*r}, Simplify[-z*Subst[rest, x, z/s]/(n*a)]*Int[v^m/(s*x - z), x]],
        {j, 0, n - 1}]] /;
  FreeQ[{a, b, m}, x] && 2 < n <= 12 && !IntegerQ[m] && LinearQ[v, x] && PolynomialQ[P, x] && NeQ[a, 0]

(* euler-substitution-at-last: Make the innermost root, that of a quadratic, rational by Euler's substitution.
   Example: Sqrt[1 + x^2]*Sqrt[1 + Sqrt[x + Sqrt[1 + x^2]]]
   Example: Sqrt[1 + x^2]/(3 + x + x^3) *)
Int[u_, x_Symbol] :=
  With[{{{Q, n}, ___} = Radicands[u, x]},
    With[{{a, b, c} = CoefficientList[Q, x]},
      With[{e = Rt[c, 2]},
        With[{g = Together[(x^2 - a)/(b + 2*e*x)]},
          With[{h = SimplifyIntegrand[InVariable[u, {{Q, 1/2, Together[x - e*g]}}, g, x]*Together[D[g, x]], x]},
            Subst[Int[h, x], x, e*x + Sqrt[Q]] /; LosesRootQ[u, h, x] && IntegrableQ[h, x]]]] /;
      NeQ[b^2, 4*a*c]] /;
    n === 2 && QuadraticQ[Q, x]] /;
  AlgebraicQ[u, x] && NestedChainQ[Radicands[u, x], x]

(* Whether there are at most two roots, or each holds the one before it. *)
NestedChainQ[{{v_, _}, second:{w_, _}, third_, rest___}, x_Symbol] := !FreeQ[w, v] && NestedChainQ[{second, third, rest}, x]
NestedChainQ[radicands_, x_Symbol] := True
