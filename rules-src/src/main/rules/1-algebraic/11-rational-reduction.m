(* Any rational function becomes powers of linear terms and proper fractions over irreducible polynomials. *)

Needs["Primitiva`Internal`"]

(* function-of-polynomial: Substitute for an inner polynomial whose derivative is a factor.
   Example: (1 + 2*x)*(3 + (x + x^2)^3)^2
   Example: (a + b*x)*(1 + (2*a*x + b*x^2)^n) *)
Int[u_*(a_ + b_.*v_Plus^n_)^p_., x_Symbol] :=
  With[{power = Times @@ Select[FactorsOf[u], PowerBase[#] === v &]},
    With[{k = Simplify[u/(power*D[v, x])]},
      k*Subst[Int[(power /. v -> x)*(a + b*x^n)^p, x], x, v] /; FreeQ[k, x]]] /;
  FreeQ[{a, b, n, p}, x] && PolynomialQ[v, x] && Exponent[v, x] > 1 && AlgebraicQ[u, x]

(* cancel-rational: Cancel common factors, and take repeated factors and powers of x out of the sums.
   Example: (1 + 2*x + x^2)^3/x^9
   Example: (a + b/x)^3/x^2 *)
Int[u_, x_Symbol] :=
  With[{v = CancelledForm[u, x]}, Int[v, x] /; v =!= False] /;
  RationalFunctionQ[u, x]

(* rational-in-power: In x^(k - 1) times a rational function of x^k, substitute for x^k.
   Example: x^3/(a + b*x^2)^3
   Example: 1/(x*(1 + x^5)) *)
Int[u_, x_Symbol] :=
  With[{k = InnerPower[u, x]},
    With[{n = Max[k, -k]}, Subst[Int[InVariable[x*u, x, n, x, x]/x, x], x, x^n]/n] /; IntegerQ[k] && k^2 > 1] /;
  RationalFunctionQ[u, x]

(* rational-in-linear: Substitute for a linear term that is raised to a power inside a sum.
   Example: x/(a + b*(c + d*x)^3)
   Example: 1/(1 + (2 + x)^2)^2 *)
Int[u_, x_Symbol] :=
  With[{v = InnerLinear[u, x]}, InLinear[u, v, x] /; v =!= False] /;
  RationalFunctionQ[u, x]

(* A linear sum v that is raised to a power inside another sum, such that any factor of u that is not a function of v
   is a power of a linear term; False if there is none. *)
InnerLinear[u_, x_Symbol] :=
  With[{v = RaisedLinear[Select[Map[PowerBase, FactorsOf[u]], SumQ[#] &], x]},
    If[v =!= False && AllTrue[FactorsOf[u], HoldsOnlyInQ[#, v, x] || LinearQ[PowerBase[#], x] &], v, False]]

(* The first linear sum that is the base of a power in u, or False. *)
RaisedLinear[u_, x_Symbol] := False /; AtomQ[u] || FreeQ[u, x]
RaisedLinear[v_Plus^n_, x_Symbol] := v /; LinearQ[v, x]
RaisedLinear[u_, x_Symbol] :=
  First[Append[Select[Map[RaisedLinear[#, x] &, List @@ u], # =!= False &], False]]

HoldsOnlyInQ[u_, v_, x_Symbol] := FreeQ[u, x] || u === v || (u =!= x && AllTrue[List @@ u, HoldsOnlyInQ[#, v, x] &])

(* The integral of u by the substitution of a linear v. *)
InLinear[u_, v_, x_Symbol] :=
  With[{{a, b} = CoefficientList[v, x]},
    Subst[Int[SimplifyIntegrand[InVariable[u, v, 1, (x - a)/b, x], x], x], x, v]/b]

(* rational-exact-product: Raise each exponent by one, and find the remaining factor by undetermined coefficients.
   Example: (a + b*x)^7/(c + d*x)^10
   Example: (b + 3*d*x^2)*(a + b*x + d*x^3)^7 *)
Int[u_Times, x_Symbol] :=
  With[{v = ExactProduct[u, x, Quotient[Max[Map[PowerExponent, FactorsOf[u]], 1] - 1, 2]]}, v /; v =!= False] /;
  RationalFunctionQ[u, x]

(* rational-exact-quotient: Lower each high pole by one, and find the numerator by undetermined coefficients.
   Example: x^2/((1 - x)^11*(1 + x)^7) *)
Int[u_Times, x_Symbol] :=
  With[{v = ExactQuotient[u, x, 3]}, v /; v =!= False] /;
  RationalFunctionQ[u, x] && Length[Select[FactorsOf[u], ILeQ[PowerExponent[#], -4] &]] > 1

(* partial-fractions: Split into partial fractions, and lower repeated factors that are not linear by Hermite's reduction.
   Example: x^2/((a + b*x)*(c + d*x)^2)
   Example: 1/(1 + x + x^3)^2
   Example: (1 + x^2)^3 *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = HermiteParts[u, x]}, done + Int[rest, x] /; rest =!= u] /;
  RationalFunctionQ[u, x]
