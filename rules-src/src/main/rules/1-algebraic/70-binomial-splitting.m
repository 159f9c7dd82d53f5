Needs["Primitiva`Internal`"]

(* Splits what is neither elementary nor elliptic as a whole into the products that have one closed form each. *)

(* Whether u is x^m times powers of polynomials in x^n, for an n other than 1. *)
PowersInQ[u_, x_] :=
  With[{{_, n, f} = PowerForm[u, x]},
    n =!= 1 && AllTrue[FactorsOf[f], PolynomialQ[PowerBase[#], x] &]]

(* The product of the factors that are positive whole powers of sums of powers of x. *)
SumFactors[u_, x_] :=
  Times @@ Select[FactorsOf[u], IGtQ[PowerExponent[#], 0] && SumQ[PowerBase[#]] &&
    AllTrue[TermList[PowerBase[#]], Function[term, MonomialInQ[term, x]]] &]

(* binomial-product-rule: The integrand is the derivative of a product of the same powers, each raised by one.
   Example: x^m*(1 + x^n)^p*(m + 1 + (m + 1 + n + n*p)*x^n) *)
Int[u_, x_Symbol] :=
  Module[{{m, n, f} = PowerForm[u, x], sums, powers, raised, ratio},
    sums = SumFactors[f, x];
    powers = FactorsOf[f/sums];
    raised = Times @@ Map[PowerBase, powers];
    ratio = Together[sums/((m + 1)*raised +
      n*x*Total[Map[(PowerExponent[#] + 1)*D[PowerBase[#], x]*raised/PowerBase[#] &, powers]])];
    ratio*x^(m + 1)*Subst[f/sums*raised, x, x^n] /; FreeQ[ratio, x]] /;
  AlgebraicQ[u, x] && PowersInQ[u, x] && RaisableQ[u, x]

RaisableQ[u_, x_] :=
  Module[{{_, _, f} = PowerForm[u, x], sums},
    sums = SumFactors[f, x];
    sums =!= f && Exponent[sums, x] <= Total[Map[Exponent[PowerBase[#], x] &, FactorsOf[f/sums]]]]

(* binomial-residue-classes: Group the terms of the polynomial by their exponents modulo n.
   Example: (1 + x + x^3)*(a + b*x^3)^(1/3) *)
Int[u_, x_Symbol] :=
  Module[{sums, n, terms, classes},
    sums = SumFactors[u, x];
    {_, n, _} = PowerForm[u/sums, x];
    terms = TermList[Collect[sums, x]];
    classes = Union[Map[Mod[Exponent[#, x], n] &, terms]];
    Total[Map[Function[j, Int[u/sums*Total[Select[terms, Mod[Exponent[#, x], n] === j &]], x]], classes]] /;
    Length[classes] > 1] /;
  AlgebraicQ[u, x] && With[{sums = SumFactors[u, x]},
    sums =!= 1 && PolynomialQ[sums, x] && PowersInQ[u/sums, x] && With[{{_, n, _} = PowerForm[u/sums, x]}, IGtQ[n, 1]]]

(* binomial-partial-fractions: Expand the rational factor in partial fractions of x^n.
   Example: x^m/((a + b*x^n)*(c + d*x^n))
   Example: x^m*(1 + x^2)^2/(2 + x^2) *)
Int[u_, x_Symbol] :=
  Module[{{m, n, f} = PowerForm[u, x], r, fractions},
    r = Times @@ Select[FactorsOf[f], RationalFunctionQ[#, x] &];
    fractions = If[PolynomialQ[r, x], r, Apart[r, x]];
    Int[Dist[x^m*Subst[f/r, x, x^n], Subst[fractions, x, x^n]], x] /;
    SumQ[fractions] && Not[PolynomialQ[r, x]]] /;
  AlgebraicQ[u, x] && PowersInQ[u, x]

(* binomial-termwise: Multiply out the sums, and integrate each term.
   Example: x^m*(a + b*x^n)^2
   Example: (1 + x^2)*(a + b*x^n)^p *)
Int[u_, x_Symbol] :=
  With[{sums = SumFactors[u, x]},
    Int[Dist[u/sums, Collect[sums, x]], x] /; sums =!= 1 && (PowerOfXQ[u/sums, x] || PowersInQ[u/sums, x])] /;
  AlgebraicQ[u, x]

(* trinomial-roots: Split the reciprocal of a trinomial over its two roots.
   Example: x^m/(a + b*x^n + c*x^(2*n))
   Example: 1/(1 + 3*x^n + x^(2*n))^3 *)
Int[u_.*(a_ + b_.*x_^n_ + c_.*x_^k_.)^p_, x_Symbol] :=
  Module[{q, one, two},
    q = Rt[b^2 - 4*a*c, 2];
    one = b - q + 2*c*x^n;
    two = b + q + 2*c*x^n;
    Sum[(4*c)^-p*Binomial[-p + j - 1, j]/(2*q)^(j - p)*
      ((-1)^j*Int[u*one^(p + j), x] + (-1)^p*Int[u*two^(p + j), x]), {j, 0, -p - 1}]] /;
  FreeQ[{a, b, c, n, k}, x] && ILtQ[p, 0] && EqQ[k, 2*n] && NeQ[b^2, 4*a*c] && OneBinomialQ[u, n, x]

(* binomial-roots: Split the reciprocal of a binomial in x^(2*n) over its two roots.
   Example: (d + e*x^n)^q/(a + c*x^(2*n)) *)
Int[u_.*(d_ + e_.*x_^n_)^q_/(a_ + c_.*x_^k_), x_Symbol] :=
  With[{r = Rt[-c/a, 2]},
    Int[u*(d + e*x^n)^q/(1 - r*x^n), x]/(2*a) + Int[u*(d + e*x^n)^q/(1 + r*x^n), x]/(2*a)] /;
  FreeQ[{a, c, d, e, n, k, q}, x] && Not[IntegerQ[q]] && EqQ[k, 2*n] && PowerOfXQ[u, x]

(* Whether u is a power of x times at most one power of a binomial in x^n. *)
OneBinomialQ[u_, n_, x_] :=
  PowerOfXQ[u, x] || With[{{_, stride, f} = PowerForm[u, x]}, stride === n && LinearQ[PowerBase[f], x]]

(* binomial-conjugate: Multiply by the conjugate of the denominator, so that it is a binomial like the other.
   Example: (a + c*x^(2*n))^p/(d + e*x^n)
   Example: 1/((2 + x)*(1 + x^2)^(1/4)) *)
Int[u_.*(d_ + e_.*x_^n_.)^q_*(a_ + c_.*x_^k_)^p_, x_Symbol] :=
  Total[Map[Int[u*#*(d^2 - e^2*x^k)^q*(a + c*x^k)^p, x] &, TermList[Collect[(d - e*x^n)^-q, x]]]] /;
  FreeQ[{a, c, d, e, n, k, p}, x] && ILtQ[q, 0] && Not[IntegerQ[p]] && EqQ[k, 2*n] &&
    (n =!= 1 || NeQ[c*d^2 + a*e^2, 0]) && PowerOfXQ[u/SumFactors[u, x], x]
