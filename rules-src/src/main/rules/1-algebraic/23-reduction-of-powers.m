Needs["Primitiva`Internal`"]

(* Rational functions times radicals of linears and quadratics that have at most two branch points, infinity included.
   With rational exponents, each such integral is elementary. *)

TwoRationalBranchesQ[u_, x_] := MatchQ[BranchExponents[u, x], {_Rational, _Rational}]

(* Whether u is x^m times a function of x^n with n above 2. Substituting for that power beats splitting its poles. *)
FunctionOfHighPowerQ[u_, x_] := MatchQ[u, x^m_*v_.*(a_ + b_.*x^n_Integer)^p_ /; n > 2 && p < 0] && PowersInQ[u, x]

(* split-radicands: The radicands share a factor, and their powers split into those of their factors on every branch.
   Example: Sqrt[1 - x]/Sqrt[1 - x^2]
   Example: (2 + x)^m*(2 - x - x^2)^p *)
Int[u_.*v_^m_*w_Plus^p_, x_Symbol] :=
  With[{{steady, rest} = SplitPowers[u*v^m*w^p, x]}, steady*Int[rest, x] /; FreeQ[steady, x]] /;
  FreeQ[{m, p}, x] && Not[IntegerQ[m]] && Not[IntegerQ[p]] && LinearQ[v, x] && QuadraticQ[w, x] &&
    RationalQ[Coefficient[w, x, 0]] && EqQ[Subst[w, x, RootOfLinear[v, x]], 0]

(* reduce-powers: Subtract a derivative that leaves exponents between -1 and 0, and simple poles.
   Example: x^2*Sqrt[a + b*x]
   Example: (c + d*x)^(3/2)/(x^2*Sqrt[a + b*x])
   Example: x^3/((1 + x)*(1 - x^2)^(3/2)) *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = ReducePowers[u, x]}, done + Int[rest, x]] /;
  RadicandsUpToQ[u, 2, x] && TwoRationalBranchesQ[u, x] && Not[FunctionOfHighPowerQ[u, x]]

(* Whether each radicand of u is a polynomial in 1/x. *)
RadicandsInReciprocalQ[u_, x_] :=
  AllTrue[FactorsOf[u], RationalFunctionQ[#, x] || PolynomialQ[Subst[PowerBase[#], x, 1/x], x] &]

(* radicands-in-reciprocal: Substitute 1/x, in which the radicands are polynomials.
   Example: 1/(x*Sqrt[1 - 1/(a^2*x^2)])
   Example: 1/Sqrt[a + b/x]/x *)
Int[u_, x_Symbol] :=
  With[{r = RationalFactors[u, x]},
    -Subst[Int[CompactFactors[Subst[r, x, 1/x], x]*Subst[u/r, x, 1/x]/x^2, x], x, 1/x]] /;
  RadicandsUpToQ[u, 2, x] && RadicandsInReciprocalQ[u, x] && TwoRationalBranchesQ[u, x]

(* root-of-quotient-substitution: Substitute the root of the quotient, which leaves a rational function.
   Example: Sqrt[(a + b*x)/(c + d*x)]/(a + b*x) *)
Int[r_.*(e_.*(a_. + b_.*x_)/(c_. + d_.*x_))^m_Rational, x_Symbol] :=
  With[{n = Denominator[m]},
    n*e*Compact[b*c - a*d]*
      Subst[Int[x^(n*(m + 1) - 1)*CompactFactors[Subst[r, x, (c*x^n - a*e)/(b*e - d*x^n)], x]/(b*e - d*x^n)^2, x],
        x, (e*(a + b*x)/(c + d*x))^(1/n)]] /;
  FreeQ[{a, b, c, d, e}, x] && RationalFunctionQ[r, x] && NeQ[b*c, a*d]

(* The product of k and an inverse tangent, with the sign of k moved inside if that is shorter; k^2 is a constant. *)
SignInside[k_, square_, c_.*(F:(ArcTan | ArcTanh))[t_], x_] :=
  With[{r = Rt[square, 2]}, c*r*F[Smaller[Shorten[k*t/r, x], Shorten[r*t/k, x]]]] /; FreeQ[c, x]

(* sign-inside-arc: The radicands have common factors. Up to a sign, which an odd function lets in, they have none.
   Example: Sqrt[d + x]/((2 + x)*Sqrt[d^2 - x^2]) *)
Int[u_, x_Symbol] :=
  Module[{{steady, rest} = SplitPowers[u, x], square, w},
    square = Compact[steady^2];
    w = If[FreeQ[square, x], SignInside[steady, square, IntHide[rest, x], x], False];
    w /; w =!= False && Head[w] =!= SignInside] /;
  RadicandsUpToQ[u, 2, x] && BranchExponents[u, x] === {-1/2, -1/2}

(* whole-root-with-real-poles: Split the quadratic denominator at its real roots, and leave the root of the quadratic whole.
   Example: (1 + x)/((x^2 + 2*x - 1)*Sqrt[x^2 - 1]) *)
Int[r_*q_Plus^m_Rational, x_Symbol] :=
  With[{w = Together[r*q^(m + 1/2)]},
    With[{{g, h} = CoefficientList[Numerator[w], x], pole = CoefficientList[Denominator[w], x]},
      OverRootsOfQuadratic[g, h, pole, 1/Sqrt[q], x] /; Length[pole] == 3 && GtQ[QuadraticDiscriminant[pole], 0]]] /;
  m^2 == 1/4 && QuadraticQ[q, x] && RationalFunctionQ[r, x] && GtQ[QuadraticDiscriminant[CoefficientList[q, x]], 0] &&
    ListQ[SplitPowers[r*q^m, x]]

(* untangle-radicals: The radicands have repeated or common factors: take out a factor whose derivative is zero.
   Example: x*Sqrt[a^2 + 2*a*b*x + b^2*x^2]
   Example: (c*x^2)^(3/2)/(a + b*x) *)
Int[u_, x_Symbol] :=
  With[{{steady, rest} = SplitPowers[u, x]}, steady*Int[rest, x]] /;
  RadicandsUpToQ[u, 2, x] && MatchQ[BranchExponents[u, x], {} | {_Rational, _Rational}] &&
    Not[FunctionOfHighPowerQ[u, x]]

(* root-of-linear-substitution: Substitute the root, which leaves a rational function.
   Example: 1/((1 + x^2)*Sqrt[1 + x])
   Example: x/((a + b*x + c*x^2)*Sqrt[d + e*x]) *)
Int[r_*(a_. + b_.*x_)^m_Rational, x_Symbol] :=
  With[{n = Denominator[m]},
    n/b*Subst[Int[x^(n*(m + 1) - 1)*CompactFactors[Subst[r, x, (x^n - a)/b], x], x], x, (a + b*x)^(1/n)]] /;
  FreeQ[{a, b}, x] && RationalFunctionQ[r, x] && Not[FunctionOfHighPowerQ[r*(a + b*x)^m, x]]

(* Each factor of a rational function as a quotient of polynomials that are collected in x. *)
CompactFactors[u_, x_] :=
  Times @@ Map[If[PolynomialQ[PowerBase[#], x], CompactIn[PowerBase[#], x], Together[PowerBase[#]]]^PowerExponent[#] &,
    FactorsOf[u]]

(* The integrand (g + h*x)/(d + e*x + f*x^2) as two fractions with linear denominators, each times w. *)
OverRootsOfQuadratic[g_, h_, {d_, 0, f_}, w_, x_] :=
  With[{r = If[NegQ[f], Rt[d, 2], Rt[-d, 2]], s = If[NegQ[f], Rt[-f, 2], Rt[f, 2]], sign = If[NegQ[f], 1, -1]},
    sign*Compact[(g*s + h*r)/(2*r*s)]*Int[w/(r - s*x), x] + sign*Compact[(g*s - h*r)/(2*r*s)]*Int[w/(r + s*x), x]]

OverRootsOfQuadratic[g_, h_, {d_, e_, f_}, w_, x_] :=
  With[{r = Rt[e^2 - 4*d*f, 2], k = Compact[2*f*g - e*h]},
    (h + k/r)*Int[w/(e - r + 2*f*x), x] + (h - k/r)*Int[w/(e + r + 2*f*x), x]]

(* The factors of u that are rational in x, and the others. *)
RationalFactors[u_, x_] := Times @@ Select[FactorsOf[u], RationalFunctionQ[#, x] &]

(* root-with-real-poles: Split the quadratic denominator at its real roots.
   Example: 1/((x^2 - 2)*Sqrt[x^2 + 3*x + 1]) *)
Int[u_/p_Plus, x_Symbol] :=
  With[{l = RationalFactors[u, x], pole = CoefficientList[p, x]},
    OverRootsOfQuadratic[Coefficient[l, x, 0], Coefficient[l, x, 1], pole, u/l, x] /;
    (l === 1 || LinearQ[l, x]) && GtQ[QuadraticDiscriminant[pole], 0] && TwoRationalBranchesQ[u, x]] /;
  RadicandsUpToQ[u, 2, x] && QuadraticQ[p, x]

(* quotient-of-roots-substitution: Substitute the quotient of the roots, which leaves a rational function.
   Example: 1/((1 + x^2)*(1 - x)^(1/3)*(1 + x)^(2/3)) *)
Int[r_*(a_. + b_.*x_)^m_Rational*(c_. + d_.*x_)^n_Rational, x_Symbol] :=
  With[{k = Denominator[m]},
    k*Subst[Int[x^(k*(m + 1) - 1)*CompactFactors[Subst[r, x, (c*x^k - a)/(b - d*x^k)], x]/(b - d*x^k), x],
      x, (a + b*x)^(1/k)/(c + d*x)^(1/k)]] /;
  FreeQ[{a, b, c, d}, x] && m + n == -1 && RationalFunctionQ[r, x] && NeQ[b*c, a*d]

(* join-factors-of-cubic: The linear and the quadratic multiply to a binomial: join their powers.
   Example: 1/(x*Sqrt[1 + x]*Sqrt[1 - x + x^2])
   Example: (2 - x)^p*(4 + 2*x + x^2)^p *)
Int[r_.*(d_ + e_.*x_)^p_*(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  JoiningFactor[d + e*x, a + b*x + c*x^2, a*d + c*e*x^3, p]*Int[r*(a*d + c*e*x^3)^p, x] /;
  FreeQ[{a, b, c, d, e, p}, x] && Not[IntegerQ[p]] && EqQ[b*d, -a*e] && EqQ[c*d, -b*e] && AlgebraicQ[r, x]
