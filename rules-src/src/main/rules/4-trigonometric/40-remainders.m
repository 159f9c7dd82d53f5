(* What the reductions leave: poles of higher degree, integrands that are neither even nor odd, and other radicals. *)

Needs["Primitiva`Internal`"]

(* trig-quadratic-pole: Split the quadratic denominator at its roots.
   Example: 1/(a + b*Sin[x] + c*Sin[x]^2)
   Example: Cosh[x]/(a + b*Cosh[x] + c*Cosh[x]^2) *)
Int[u_./(a_ + b_.*F_[v_] + c_.*F_[v_]^2), x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2]},
    2*c/q*Int[u/(b - q + 2*c*F[v]), x] - 2*c/q*Int[u/(b + q + 2*c*F[v]), x]] /;
  FreeQ[{a, b, c}, x] && (TrigQ[F] || HyperbolicQ[F]) && NeQ[b^2, 4*a*c] && TrigAngle[u*F[v], x] === v

(* trig-square-pole: Split the denominator at its two roots, for integrals of the third kind.
   Example: 1/((a + c*Cos[x]^2)*Sqrt[Cos[x]]) *)
Int[u_./((a_ + c_.*F_[v_]^2)*Sqrt[p_. + q_.*F_[v_]]), x_Symbol] :=
  With[{r = Rt[-a, 2], s = Rt[c, 2], root = Sqrt[p + q*F[v]]},
    Int[1/((r - s*F[v])*root), x]*(-(u /. F[v] -> r/s)/(2*r)) + Int[1/((r + s*F[v])*root), x]*(-(u /. F[v] -> -r/s)/(2*r))] /;
  FreeQ[{a, c, p, q}, x] && MemberQ[{Sin, Cos, Sinh, Cosh}, F] && (u === 1 || u === F[v]) && LinearQ[v, x]

(* trig-hypergeometric: Take one of the functions as the variable, and integrate a binomial series for each term.
   Example: (b*Cos[x])^(1/3)*(A + B*Cos[x])
   Example: (a + a*Sin[x])^(2/3) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], choice, series},
    choice = If[v === False, False, TrigVariable[u, TrigVariables[u, v, x], x]];
    series = If[choice === False || choice[[2]] =!= 3, False, BinomialSeriesIntegral[TrigToAlgebraic[u, First[choice], x], x]];
    TrigFromAlgebraic[series, u, First[choice], x] /; series =!= False]

(* Thirds and sixths would give elliptic integrals in cube roots, several times as long as Gauss's function. *)
SixthsQ[m_, n_] :=
  RationalQ[m, n] && IntegerQ[6*m, 6*n] && !IntegerQ[2*m, 2*n]

BinomialSeriesIntegral[u_.*(1 + s_.*x_^2)^p_, x_Symbol] :=
  Module[{m = Total[Map[If[PowerBase[#] === x, PowerExponent[#], 0] &, FactorsOf[u]]], terms},
    terms = u/x^m;
    Sum[Coefficient[terms, x, j]*x^(m + j + 1)*(1 + s*x^2)^(p + 1)/(m + j + 1)*
      Hypergeometric2F1[1, (m + j + 3)/2 + p, (m + j + 3)/2, -s*x^2], {j, 0, Exponent[terms, x]}] /;
    SixthsQ[m, p] && PolynomialQ[terms, x] && (!IntegerQ[m] || (terms === 1 && EvenQ[m]))] /;
  FreeQ[s, x]

BinomialSeriesIntegral[u_.*(1 + b_.*x_)^m_*(1 + d_.*x_)^n_, x_Symbol] :=
  With[{terms = Expand[u /. x -> (x - 1)/b]},
    Sum[Coefficient[terms, x, j]*(1 + b*x)^(m + j + 1)*(1 + d*x)^(n + 1)/(2*b*(m + j + 1))*
      Hypergeometric2F1[1, m + j + n + 2, m + j + 2, (1 + b*x)/2], {j, 0, Exponent[terms, x]}]] /;
  FreeQ[{b, d}, x] && EqQ[b, -d] && HalfIntegerQ[m] && SixthsQ[m, n] && PolynomialQ[u, x] && Exponent[u, x] <= 1

BinomialSeriesIntegral[u_, x_Symbol] :=
  False

(* trig-algebraic: Take one of the functions as the variable, and integrate the algebraic function that results.
   Example: (b*Cos[x])^n
   Example: Sech[x]^2/Sqrt[a + b*Tanh[x]^2] *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], choice, inner},
    choice = If[v === False, False, TrigVariable[u, TrigVariables[u, v, x], x]];
    inner = If[choice === False, False, TrigToAlgebraic[u, First[choice], x]];
    TrigFromAlgebraic[IntHide[inner, x], u, First[choice], x] /; inner =!= False && IntegrableQ[inner, x]]

(* The first of the variables for which the TrigParity of u is p; False if there is none. *)
TrigVariableOfParity[u_, v_, p_, x_Symbol] :=
  With[{found = Select[TrigVariables[u, v, x], (TrigQ[#] || HyperbolicQ[#]) && TrigParity[u, #, x] === p &]},
    If[Length[found] > 0, First[found], False]]

(* trig-even-and-odd: Integrate the even part and the odd part separately.
   Example: (A + B*Cos[x])/(a + b*Sin[x]) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], t},
    t = If[v === False, False, TrigVariableOfParity[u, v, 2, x]];
    Total[Map[Int[#, x] &, TrigParts[u, t, x]]] /; t =!= False]

(* trig-half-angle: A rational function of the sine and cosine is rational in the tangent of half the angle.
   Example: 1/(1 + Cos[x] + 2*Sin[x])
   Example: 1/((2 + Sinh[x])*(3 + Cosh[x])) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], choice},
    choice = If[v === False, False, TrigVariable[u, {TrigVariables[u, Dist[1/2, v], x][[3]]}, x]];
    InTrigVariable[u, choice, x] /; choice =!= False && choice[[2]] === 0]

(* trig-substitution: The integrand is a function of one of the functions, times its derivative.
   Example: E^Cos[x]*Sin[2*x]
   Example: Cosh[x]^3/(a + b*Sqrt[Sinh[x]]) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], found},
    found = If[v === False, {}, Select[TrigSubstitutions[u, TrigVariables[u, v, x], x], IntegrableQ[#[[2]], x] &]];
    Subst[Int[found[[1, 2]], x], x, found[[1, 1]]] /; found =!= {}]

(* The variables in which u has the shortest plain form, each with that form. *)
TrigSubstitutions[u_, variables_, x_Symbol] :=
  Module[{forms = Select[Map[{#, TrigSubstitute[u, #, x]} &, variables], #[[2]] =!= False &], least},
    least = Fold[Min[#1, LeafCount[#2[[2]]]] &, 10^9, forms];
    Select[forms, LeafCount[#[[2]]] == least &]]
