Needs["Primitiva`Internal`"]

(* Any other product of powers is brought to the shapes of the earlier files. *)

(* Whether u has a power of a + c*x^2, and no radicals but such powers and those of x. The rules for binomials take it. *)
BinomialInSquareQ[u_, x_] :=
  AnyTrue[FactorsOf[u], EvenQuadraticQ[PowerBase[#], x] && Not[IGtQ[PowerExponent[#], 0]] &] &&
    AllTrue[FactorsOf[u], RationalFunctionQ[#, x] || EvenQuadraticQ[PowerBase[#], x] || MultipleOfXQ[PowerBase[#], x] &] &&
    Not[AnyTrue[FactorsOf[u], QuadraticQ[PowerBase[#], x] && Not[EvenQuadraticQ[PowerBase[#], x]] && ILtQ[PowerExponent[#], 0] &]]

EvenQuadraticQ[v_, x_] := MatchQ[v, a_ + c_.*x^2 /; FreeQ[{a, c}, x]]

MultipleOfXQ[v_, x_] := FreeQ[v/x, x]

GeneralPowersQ[u_, x_] := RadicandsUpToQ[u, 2, x] && Not[BinomialInSquareQ[u, x]] && Not[FunctionOfHighPowerQ[u, x]]

(* conjugate-of-shared-root: The linear divides the even quadratic: use its conjugate.
   Example: x^m*(1 - x^2)^p/(1 + x)^2
   Example: (d^2 - e^2*x^2)^p/(x*(d + e*x)) *)
Int[r_.*(g_.*x_)^m_*(d_ + e_.*x_)^n_Integer*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  Int[r*(g*x)^m*(a/d + c*x/e)^(-n)*(a + c*x^2)^(p + n), x] /;
  FreeQ[{a, c, d, e, g, m, p}, x] && n < 0 && EqQ[c*d^2, -a*e^2] && Not[IGeQ[m, 0]] && Not[IGeQ[p, 0]] &&
    PolynomialQ[r, x]

(* powers-without-remainder: The integrand is the derivative of a rational function times its radicals.
   Example: x^2*(a + b*x)^n
   Example: (b + 2*c*x)*x^m*(b + c*x)^m *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = ReducePowersCheaply[u, x]}, done /; rest === 0] /;
  RadicandsUpToQ[u, 2, x]

(* untangle-powers: The radicands have repeated or common factors: take out a factor whose derivative is zero.
   Example: (d + e*x)^m*(a^2 + 2*a*b*x + b^2*x^2)^p
   Example: (d + x)^m*(d^2 - x^2)^p *)
Int[u_, x_Symbol] :=
  With[{{steady, rest} = SplitPowers[u, x]}, steady*Int[rest, x] /; Not[SplitsEvenQuadraticBesideXQ[u, rest, x]]] /;
  RadicandsUpToQ[u, 2, x] && Not[FunctionOfHighPowerQ[u, x]]

(* A root or pole at 0 beside a + c*x^2 needs only Gauss's function, but Appell's beside its two factors. *)
SplitsEvenQuadraticBesideXQ[u_, v_, x_] :=
  BinomialInSquareQ[u, x] && Length[Select[FactorsOf[v], Not[PolynomialQ[#, x]] &]] > 2

(* expand-beside-powers: Expand the rational factor in partial fractions, where that is shorter than a reduction.
   Example: x^m/((a + b*x)*(c + d*x))
   Example: (g + h*x)^2*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p *)
Int[u_*(a_. + b_.*x_)^m_, x_Symbol] :=
  With[{v = ExpandIntegrand[u*(a + b*x)^m, x]},
    Int[v, x] /; SumQ[v] && IntegrableQ[v, x] && Not[ReductionShorterQ[u*(a + b*x)^m, IntHide[v, x], x]]] /;
  FreeQ[{a, b, m}, x] && Not[IntegerQ[m]] && GeneralPowersQ[u*(a + b*x)^m, x]

ReductionShorterQ[u_, answer_, x_] :=
  With[{{done, rest} = ReducePowersCheaply[u, x]},
    LeafCount[done] < LeafCount[answer] && IntegrableQ[rest, x] &&
      LeafCount[done + IntHide[rest, x]] < LeafCount[answer]]

(* reduce-general-powers: Subtract a derivative that leaves simple poles and a polynomial factor of least degree.
   Example: x^2*(a + b*x + c*x^2)^p
   Example: (d + e*x)^m/(1 + x + x^2)^2 *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = ReducePowers[u, x]}, done + Int[rest, x] /; IntegrableQ[rest, x]] /;
  AlgebraicQ[u, x] && GeneralPowersQ[u, x]

(* powers-with-quadratic-pole: Split the quadratic denominator at its roots.
   Example: (d + e*x)^m/(a + b*x + c*x^2)
   Example: x^m*(1 + x)^n/(a + c*x^2) *)
Int[u_/p_Plus, x_Symbol] :=
  With[{l = RationalFactors[u, x], pole = CoefficientList[p, x]},
    OverRootsOfQuadratic[Coefficient[l, x, 0], Coefficient[l, x, 1], pole, u/l, x] /;
    (l === 1 || LinearQ[l, x]) && NeQ[QuadraticDiscriminant[pole], 0] && Length[BranchExponents[u, x]] <= 3] /;
  QuadraticQ[p, x] && GeneralPowersQ[u/p, x]
