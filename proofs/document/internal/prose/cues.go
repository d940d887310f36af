package prose

import "github.com/tusi/tusi/proofs/document/internal/lazy"

// The cue words, in English. To teach the checker a phrase, add it here.

var (
	// denial says that a relation is false, or asks whether it is.
	denial = phrases(`false|contradict|absurd|impossib|nonsens|incorrect|wrong|mistak|fallac|untrue|invalid|bogus|flaw|
		an error|error is |true or false|decide which|which of |which are |the error in|common error|find the error|spot the|erroneous|misconception|blunder|tempt|naive|freshman|
		claims that |his error|her error|their error|students write|student writes|student wrote|students think|student says|
		not true|n't true|never true|not hold|n't hold|not the case|not correct|not an identity|not valid|not equal|
		no solution|not a solution|not a root|not a zero|extraneous|does not satisfy|does not work|doesn't work|does not check|
		not possible|cannot be |can't be |cannot hold|cannot happen|inconsistent|not lie |not on the |not pass|fails|reject|discard|
		not satisf|n't satisf|never satisf|never hold|violat|not met |n't work|is not right|isn't right|isn't correct|nope|oops|✗|❌|
		disprove|counterexample|whether |? |paradox|not write|never write|not conclude|cannot conclude|not follow|would have |would give |would mean |would imply `)
	negation = phrases(`not |not have |never |not that |nor `)
	// seeking says that a relation is to be solved, and supposing that it is taken as given.
	seeking = phrases(`solv|solutions |solution of |solution to |solution set|a solution|satisf|roots of|for which |such that |for what |which value|intersect|equating |
		find all|find the value|find $|find x |determine all|determine $|there are no |there is no |there exist|
		we want|we need|we require|must have|setting |we set |holds only|holds if|holds when|only if |only when `)
	requiring = phrases(`such that |satisf|for which |we want|we need|we require`)
	supposing = phrases(`if |suppose |assume |assuming |given |given that |when |whenever |unless |where |with |let |take |
		suppose that |assume that |the equation |the condition |the curve |the relation |the constraint |iff `)
	// conditioning starts a supposition that lasts for its paragraph, unless asking shows it to be a problem.
	conditioning = phrases(`if |when |whenever |where |at |for |setting |taking |choosing |try |trying |test |testing |check |checking `)
	asking       = phrases(`find |compute |what |determine |calculate |evaluate |how many |show that |prove |solve `)
	// premising puts a given somewhere in the words that follow.
	premising = phrases(`let |suppose|assum|given|if |when |consider|define|denote|set |recall|know that |must show|to show|to prove|claim|statement|try |choose `)
	// hedging before a relation, and hedged after it, make it less than a statement; goals are yet to be shown.
	hedging = phrases(`or else |or we have |or that |or if |neither |nor |unless |except |except when |except if |except for |except at |not the case that |false that |not true that `)
	hedged  = phrases(`if |, if |when |otherwise|, otherwise|unless |mod |modulo |( mod `)
	goals   = phrases(`show that |to show |must show |prove that |to prove |claim that |conjecture`)
	// goingOn says that an equation to solve is the one at hand.
	goingOn = phrases(`solve for |solve this |solve it |solve the resulting |now solve |now , solve |then solve |we solve |can solve `)
	// qualifying brings a condition after the relation that it is for.
	qualifying = phrases(`where |when |whenever |if |for |since |because |as |provided |provided that |given |given that |with |at |using `)
	// concluding introduces a consequence, and deriving one that algebra alone gives.
	concluding = phrases(`then |so |thus |hence |therefore |consequently |gives |giving |give us |yield|we get |to get |we have |we find |we obtain |to obtain |obtaining |
		getting |lead to |leads to |leading to |becomes |implies |means |it follows |result|leaves |leaving |that is |we see |we conclude |arrive at |we are left |tells us |we can write `)
	deriving = phrases(`simplif|expand|rearrang|rewrit|factoring |factoriz|factoris|factors as |factor out |factor the |factor this |we factor |can factor |factored |be written |written as |combin|like terms |collect|distribute |distributing |distributive |
		both sides |each side |through by |cross-multipl|cross multipl|multiplying |dividing |subtracting |adding |squaring |multiply by |multiply through|divide by |divide through|subtract |add $|move the |clear |clearing |cancel|isolat|
		completing the square |complete the square |solving |reduces to |equivalent to |equivalently |moving |quadratic formula `)
	// operations are done to an equation at hand, so a list item that starts with one goes on from the item before.
	operations   = phrases(`both sides |each side |distribute |like terms |subtract |add $|divide by |multiply by |isolate `)
	substituting = phrases(`substitut|plug|putting |this is `)
	// transforming says that a line comes from another by more than algebra.
	transforming = phrases(`differentiat|derivative|derive |integrat|coefficient|compar|equating |equate |matching |real part|imaginary part|logarithm|log of |limit|
		swap|interchang|switch|replac|similarly |likewise |analog|symmetr|reflect|shift|translat|rotat|induct|modulo |mod |congruen|guess|instead|another |
		next term|inverse|perpendicular|parallel|asymptote|exponents |without loss|normaliz|scal|convert|radian`)
	// listing says that the formulas which follow stand side by side.
	listing = phrases(`system|equations|inequalities|each |following |conditions|constraints|these |both |cases|examples|such as |respectively|identities|relations|formulas|lines |below |exercises|problems|practice`)
	// cancelling is how a root gets lost, and restricting is a reason to leave one out.
	cancelling  = phrases(`divid|cancel`)
	restricting = phrases(`positive|negative|nonzero|non-zero|not zero|not be |cannot |can't |reject|discard|extraneous|only the |only consider|ignor|trivial|valid|domain|interval|
		length|width|height|side |sides of |radius|distance|area |volume|perimeter|speed|time |triangle|circle|square |angle|quadrant|probabilit|number of |
		integer|natural|largest|smallest|larger|smaller|greatest|least |maxim|minim|one solution|one root|a solution|a root|other |either |case |principal|distinct|since |because `)
	whole = phrases(`integer|whole|natural|number of |how many |digit|prime|round|at least |at most |smallest|largest`)
	// trying says that a value is put into an equation, which it may not meet.
	trying = phrases(`test|try |trying |trial |guess`)
	// operating gives an operator a meaning, and rooted says that a letter meets an equation.
	operating = phrases(`define|operation`)
	rooted    = phrases(`root of |roots of |zero of |zeros of |idempotent|nilpotent|unit circle|unit vector|lies on |lie on `)
	// letting introduces a function, piecewise and special a part of one, and solving an equation about one.
	letting   = phrases(`let |define |defined by |given by |function `)
	piecewise = phrases(`if $|for $|when $|otherwise|, if $|, for $|, otherwise`)
	special   = phrases(`prime|coprime|is even|is odd|power of`)
	solving   = phrases(`solve |solving |solutions of |solutions to |solution of |solution to |the equation |when |for which `)
	assigning = phrases(`let |define |put |redefine |now set |now take `)
	universal = phrases(`for all |for every |for any |for each |identically `)
	// introducing and describing stand around a name that loses its old meaning, as in "let f be a cubic".
	introducing = phrases(`let |suppose |suppose that |if |function |polynomial |another |new `)
	describing  = phrases(`be |denote|is a |is an |is the |is any `)
	// asserting presents a relation as an identity.
	asserting = phrases(`identity |identities |for all |for every |for any |expand|expansion |multiplying out |
		simplif|we factor |factor : |factoring |factors as |factoris|factoriz|completing the square |like terms |distribute |distributing |distributive `)
	// rewriting joins two formulas as forms of one thing.
	rewriting = phrases(`simplifies to |simplifies as |simplify to |simplified to |expands to |expands as |factors as |factors into |
		factored as |factorises as |factorizes as |multiplies out to |rewritten as |written as |rewrite it as |rewrite this as `)
	// citing says that a step uses more than algebra.
	citing = phrases(`hypothes|assum|substitut|since |because |induct|lemma |theorem |definition |constraint|recurrence |
		equation |by ( |by . |using |plug|ih `)
	// justifying gives a reason for a step.
	justifying = phrases(`by , |by ( |by lemma |by theorem |using lemma |vanish|orthogonal|cancel`)
	// neglecting says that terms are left out, and rounding that digits are.
	neglecting = phrases(`approximat|neglect|first order|first-order|second order|second-order|leading order|truncat|lineariz|linearis|ignoring |dropping |for small |is small `)
	rounding   = phrases(`approximat|roughly |about |round|nearest |estimat|significant |decimal place|truncat`)
	dividing   = phrases(`remainder|integer division|integer part|floor`)
	units      = phrases(`km |m |cm |mm |kg |g |mg |l |ml |h |hr|min |s |ft |lb|oz |kw |kj |kb |mb |gb |kilo|milli|centi|meter|metre|gram|liter|litre|
		hour|minute|second |seconds |day|week|month|year|feet |foot |inch|yard|mile|pound|ounce|ton|cent|dollar|euro|dozen|thousand|million|billion|ma |mv |kv |ms |mw |mhz|khz|percent|% |degree|radian`)
)

// These start a paragraph, a heading or a block, and say what part of the document it is.
var (
	exampleLabel = phrases(`example |worked example |ex . |exercise |problem |question |theorem |lemma |proposition |corollary |definition |task |
		another example|next example|for another|as another|new problem`)
	afterCases   = phrases(`combining the cases|combining these cases|combining both |in both cases|in either case|in all cases|in every case|in each case|in general|in summary|altogether|more generally`)
	continuation = phrases(`step |solution |proof |answer |working |check |verification |conclusion |final answer`)

	// caseLabel matches the start of a case or a numbered part, and caseInSentence one that starts later in a paragraph.
	caseLabel      = lazy.Compile(`^ (?:` + namedCase + `|(?:\( )?(?:[a-z]|[ivx]+|\d+) \)|q?\d+ \. [^\d]|part \w )`)
	caseInSentence = lazy.Compile(`(?:^|[.;:,]) (?:` + namedCase + `|\( (?:[a-h]|[ivx]+) \))`)
)

const namedCase = `(?:in )?(?:sub)?(?:case|scenario) (?:\d+|[a-d]|[ivx]+|\$|\() |(?:in the |the )?(?:first|second|third|other) case |otherwise `

// These say what a section takes its symbols to be.
var (
	// matrices says that capitals may not commute, and noncommuting that no letters need to.
	matrices     = phrases(`matrix|matrices|operator|commut|linear map|linear transformation|tensor`)
	noncommuting = phrases(`quaternion|noncommut|non-commut|not commut|nonabelian|non-abelian|be a group|in a group|in any group|
		subgroup|group element|lie algebra|clifford|grassmann|be a ring|in a ring|permutation group|symmetric group`)
	imaginary = phrases(`complex|\mathbbc|imaginary`)
	vectors   = phrases(`vector|cross product`)
	bits      = phrases(`indicator|characteristic function|idempotent|0 or 1|bernoulli|boolean|projection`)
	ofTwo     = phrases(`characteristic two|two elements|xor `)
	// otherArithmetic says that numbers are taken modulo something, bases that they may not be decimal, and otherNumerals that they are odd in some other way.
	otherArithmetic = phrases(`modulo |modular |moduli |the modulus $|mod |characteristic $|characteristic two|finite field|field with |xor |\mathbbz_|\mathbbz/|\mathbbf_|gf(`)
	bases           = phrases(`binary|ternary|octal|hexadecimal|base `)
	otherNumerals   = phrases(`binary addition|binary arithmetic|boolean|xor |tropical|ordinal|clock |
		legendre symbol|jacobi symbol|quadratic residue|floating|overflow`)
)
