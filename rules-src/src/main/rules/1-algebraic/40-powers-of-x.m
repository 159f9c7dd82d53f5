Needs["Primitiva`Internal`"]

(* Brings an algebraic integrand to the form x^m*f(x^n), with m + 1 and n coprime integers where that can be done. *)

(* vanishing-coefficient: Drop the terms of the base whose coefficients are zero.
   Example: Sqrt[2*(a + 1) - 2*a - 2 + x^4 + x^5] *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{constant = FreeTerms[v, x], terms = TermList[NonfreeTerms[v, x]]},
    With[{w = If[EqQ[constant, 0], 0, constant] + Total[Select[terms, NeQ[FreeFactors[#, x], 0] &]]},
      Int[u*w^p, x] /; w =!= v]] /;
  FreeQ[p, x] && Not[IntegerQ[p]] && AlgebraicQ[v, x] && AlgebraicQ[u, x]

(* power-of-monomial: Take a piecewise constant factor out of a power of a monomial.
   Example: (c*x^3)^p*(a + b*x^n)^q
   Example: Sqrt[b/x^n]*(1 + x^n) *)
Int[u_.*(c_.*x_^n_.)^p_, x_Symbol] :=
  c^IntPart[p]*(c*x^n)^FracPart[p]/x^(n*FracPart[p])*Int[u*x^(n*p), x] /;
  FreeQ[{c, n, p}, x] && Not[c === 1 && n === 1] && Not[IntegerQ[p]] && AlgebraicQ[u, x]

(* power-of-nested-monomial: Take a piecewise constant factor out of a power of a power of a monomial.
   Example: x*(a*(b*x^n)^p)^q *)
Int[u_.*(a_.*(b_.*x_^n_.)^p_)^q_, x_Symbol] :=
  (a*(b*x^n)^p)^q/x^(n*p*q)*Int[u*x^(n*p*q), x] /;
  FreeQ[{a, b, n, p, q}, x] && AlgebraicQ[u, x]

(* square-trinomial: Write a trinomial with no discriminant as the square of a binomial.
   Example: x*Sqrt[1 + 2*x^3 + x^6]
   Example: x^m/(a^2 + 2*a*b*x^n + b^2*x^(2*n)) *)
Int[u_.*(a_ + b_.*x_^n_ + c_.*x_^k_.)^p_, x_Symbol] :=
  With[{root = NonfreeFactors[Factor[b + 2*c*x], x]},
    With[{binomial = Subst[root, x, x^n], scale = Simplify[c/Coefficient[root, x, 1]^2]},
      scale^IntPart[p]*(a + b*x^n + c*x^k)^FracPart[p]/binomial^(2*FracPart[p])*Int[u*binomial^(2*p), x]]] /;
  FreeQ[{a, b, c, n, k, p}, x] && EqQ[k, 2*n] && EqQ[b^2, 4*a*c] && AlgebraicQ[u, x]

(* centre-quadratic: Shift the variable so that the quadratic under the root is a binomial.
   Example: (1 + x + x^2)^(1/4)
   Example: x/(2*x + x^2)^(1/3) *)
Int[u_.*(a_. + b_.*x_ + c_.*x_^2)^p_Rational, x_Symbol] :=
  With[{centred = ShiftedFactors[u, -b/(2*c), x]*(Simplify[a - b^2/(4*c)] + c*x^2)^p},
    Subst[Int[centred, x], x, x + b/(2*c)] /; WithoutSeriesQ[centred, x]] /;
  FreeQ[{a, b, c}, x] && MemberQ[{3, 4, 6}, Denominator[p]] &&
    AllTrue[FactorsOf[u], RationalFunctionQ[#, x] || (LinearQ[PowerBase[#], x] && EqQ[RootOfLinear[PowerBase[#], x], -b/(2*c)]) &]

(* centre-cube-roots: Reduce, join the cube roots of the two linears, and shift the variable to their midpoint.
   Example: (1 + x)^(2/3)/(2 + x)^(1/3) *)
Int[r_.*(a_. + b_.*x_)^m_Rational*(c_. + d_.*x_)^n_Rational, x_Symbol] :=
  Module[{p, w, done, rest, centre, root, centred},
    p = m - Ceiling[m];
    w = (a + b*x)^p*(c + d*x)^p;
    {done, rest} = ReducedOver[r*(a + b*x)^(m - p)*(c + d*x)^(n - p), w, x];
    centre = Simplify[-(a/b + c/d)/2];
    root = (b*d*x^2 - Simplify[(b*c - a*d)^2/(4*b*d)])^p;
    centred = Total[Map[ShiftedFactors[#, centre, x]*root &, TermList[rest]]];
    Dist[w, done] + w/Subst[root, x, x - centre]*Subst[Int[centred, x], x, x - centre] /;
    WithoutSeriesQ[centred, x]] /;
  FreeQ[{a, b, c, d}, x] && Denominator[m] === 3 && IntegerQ[m - n] && RationalFunctionQ[r, x] && NeQ[b*c, a*d]

(* u at x + shift, with each base collected. *)
ShiftedFactors[u_, shift_, x_] :=
  Times @@ Map[Collect[Subst[PowerBase[#], x, x + shift], x]^PowerExponent[#] &, FactorsOf[u]]

(* Whether the integral is found without hypergeometric functions. *)
WithoutSeriesQ[u_, x_] := IntegrableQ[u, x] && CallsOf[IntHide[u, x], {Hypergeometric2F1, AppellF1}, x] === {}

(* improper-root: Take the lowest power of x out of the root, and put it back in the answer.
   Example: Sqrt[x]/Sqrt[a*x^3 + b*x^(3 + n)] *)
Int[u_.*v_^p_, x_Symbol] :=
  Module[{{j, w} = LowestPower[v, x], k = Denominator[p], answer},
    answer = IntHide[u*x^(j*p)*w^p, x];
    WithRoot[answer, w, k, v^(1/k)/x^(j/k), x] /; AnyRootServesQ[answer, w, k, x]] /;
  FractionQ[p] && ImproperQ[v, x] && Not[MonomialInQ[v, x]] && AlgebraicQ[u, x] &&
    AllTrue[RadicalsIn[u, x], PowerBase[#] === x &]

(* improper-power: Take the lowest power of x out of the power, at the price of a piecewise constant factor.
   Example: (a*x^j + b*x^n)^p *)
Int[u_.*v_^p_, x_Symbol] :=
  With[{{j, w} = LowestPower[v, x]},
    v^FracPart[p]/(x^(j*FracPart[p])*w^FracPart[p])*Int[u*x^(j*p)*w^p, x]] /;
  FreeQ[p, x] && Not[IGtQ[p, 0]] && ImproperQ[v, x] && AlgebraicQ[u, x] &&
    Not[QuadraticQ[v, x] && ListQ[EllipticCurveParts[u*v^p, x]]] && Not[InsideRootQ[v, u, x]]

(* Whether a root of v stands inside another root in u. *)
InsideRootQ[v_, u_, x_] := AnyTrue[RadicalsIn[u, x], AnyTrue[RadicalsIn[PowerBase[#], x], Function[w, PowerBase[w] === v]] &]

(* Whether v is a constant times a power of x. *)
MonomialInQ[v_, x_] := With[{{_, c} = LowestPower[v, x]}, FreeQ[c, x]]

(* Whether v is a power of x times a sum of powers of x. *)
ImproperQ[v_, x_] :=
  (SumQ[v] || ProductQ[v]) && With[{{j, _} = LowestPower[v, x]},
    j =!= 0 && AlgebraicQ[v, x] && AllTrue[RadicalsIn[v, x], PowerBase[#] === x &]]

(* u with the given k-th root of w in place of the principal one. *)
WithRoot[u_, w_, k_, root_, x_] :=
  u /. Map[# -> root^(k*PowerExponent[#]) &, Select[RadicalsIn[u, x], PowerBase[#] === w &]]

(* The derivative of such an answer uses nothing about the k-th root of w but its k-th power. *)
AnyRootServesQ[answer_, w_, k_, x_] :=
  FreeQ[answer, Int] && CallsOf[answer, {EllipticF, EllipticE, EllipticPi, Hypergeometric2F1, AppellF1}, x] === {} &&
    InverseFunctionFreeQ[answer /. Map[# -> 1 &, CallsOf[answer, {Log, ArcTan, ArcTanh}, x]], x] &&
    AllTrue[RadicalsIn[answer, x], PowerBase[#] === x || (PowerBase[#] === w && IntegerQ[k*PowerExponent[#]]) &]

(* substitute-power: Substitute the highest power of x that leaves whole exponents.
   Example: x^(2*n - 1)*Sqrt[a + b*x^n]
   Example: x^5/(1 + x^3)^(1/4) *)
Int[u_, x_Symbol] :=
  With[{{m, n, f} = PowerForm[u, x]},
    With[{ratio = Together[(m + 1)/n]},
      With[{k = n/Denominator[ratio]},
        Subst[Int[x^(Numerator[ratio] - 1)*Subst[f, x, x^Denominator[ratio]], x], x, x^k]/k /;
        k =!= 1 && Not[n === 1 && ListQ[EllipticCurveParts[u, x]]]] /;
      RationalQ[ratio]]] /;
  AlgebraicQ[u, x]

(* substitute-inner-monomial: Substitute the power of a monomial that the integrand is a function of.
   Example: x/(a + b*(c*x^n)^(1/n))
   Example: x^2*Sqrt[1 + (c*x^2)^(3/2)] *)
Int[u_.*v_Plus^p_., x_Symbol] :=
  Module[{{m, w} = LowestPower[u, x], inner, c, j, q, k, f, ratio},
    inner = Select[RadicalsIn[u*v^p, x], PowerBase[#] =!= x && MonomialInQ[PowerBase[#], x] &];
    c = If[inner === {}, x, PowerBase[First[inner]]];
    q = If[inner === {}, 1, PowerExponent[First[inner]]];
    q = q/Numerator[NumericFactor[q]];
    {j, _} = LowestPower[c, x];
    k = Simplify[q*j];
    ratio = Simplify[(m + 1)/k];
    f = w*v^p;
    x^(m + 1)/(k*(c^q)^ratio)*Subst[Int[x^(ratio - 1)*(f /. Map[# -> x^Simplify[PowerExponent[#]/q] &, inner]), x], x, c^q] /;
    inner =!= {} && AllTrue[inner, PowerBase[#] === c && IntegerQ[Simplify[PowerExponent[#]/q]] &] &&
      FreeQ[f /. Map[# -> Pi &, inner], x]] /;
  FreeQ[p, x] && AlgebraicQ[v, x] && AlgebraicQ[u, x]

(* The distinct powers in u that hold x and whose exponents are not integers. *)
RadicalsIn[u_, x_Symbol] := CallsOf[u, Power, x]
