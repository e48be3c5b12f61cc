// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {IVoteVerifier, Outcome, PrivateTally, Status} from "../interfaces/IVoteVerifier.sol";
import {G1} from "../libraries/BN254.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {Fold} from "../verifier/Folds.sol";
import {Questions} from "./Questions.sol";
import {VoteKey} from "./VoteKey.sol";
import {WeightProof, WeightProofs} from "./WeightProofs.sol";

/// @notice The half of {VoteVerifier} that checks openings. It uses no share, and nothing that a trustee says.
/// @dev The numbered steps and the equation O1 are those of "An opening" in `docs/protocol.md`.
abstract contract OpeningVerifier is IVoteVerifier, VoteKey {
    using SafeCast for uint256;
    using Points for uint256[];

    /// @dev An answer proves that a number has this many bits, and takes a seat's base for each.
    uint256 private constant RANGE_BITS = 64;
    /// @dev Three totals, and then three points.
    uint256 private constant TOTALS_WORDS = 9;

    // The questions' numbers.
    uint256 private constant MAJORITY = 0;
    uint256 private constant QUORUM = 1;

    uint256 private immutable POWERS_X;
    uint256 private immutable POWERS_Y;

    constructor(G1 memory powersOfTwo_) {
        if (SIZE < RANGE_BITS) revert TooFewSeats(SIZE);
        POWERS_X = powersOfTwo_.x;
        POWERS_Y = powersOfTwo_.y;
    }

    /// @inheritdoc IVoteVerifier
    function verifyOpening(PrivateTally calldata tally, uint256[] calldata opening)
        external
        view
        returns (Outcome outcome, uint256[3] memory totals)
    {
        // 1. The plain votes have left something to decide. Otherwise a question that is missed would go unasked.
        if (Questions.settled(tally.majority.status, tally.quorum.status) != Outcome.None) revert TallySettled();
        if (tally.publishesTotals) return _verifyTotals(tally, opening);
        outcome = _verifyAnswers(tally, opening);
    }

    /// @inheritdoc IVoteVerifier
    function powersOfTwo() external view returns (G1 memory) {
        return G1({x: POWERS_X, y: POWERS_Y});
    }

    /// @dev Sees that V1 to V3 hold for every proof, in one pairing check.
    function _allHold(bytes32 label, WeightProof[] memory proofs) internal view returns (bool) {
        Fold memory fold = _startFold(WeightProofs.seed(label, proofs), proofs.length);
        for (uint256 i; i < proofs.length; ++i) {
            proofs[i].addTo(fold);
        }
        return fold.isZero();
    }

    function _verifyAnswers(PrivateTally calldata tally, uint256[] memory words)
        private
        view
        returns (Outcome outcome)
    {
        // 2. It is an outcome, and whole answers.
        if (words.length % WeightProofs.WORDS != 1) revert WrongOpeningLength(words.length);
        if (words[0] == uint256(Outcome.None) || words[0] > uint256(type(Outcome).max)) {
            revert InvalidOutcome(words[0]);
        }
        outcome = Outcome(words[0]);

        // 3. A defeat names a question that is open. One that is settled has been met, and would need no answer.
        bool asksMajority = tally.majority.status == Status.Open && outcome != Outcome.NoQuorum;
        bool asksQuorum = tally.quorum.status == Status.Open && outcome != Outcome.Outvoted;
        uint256 count = SafeCast.toUint(asksMajority) + SafeCast.toUint(asksQuorum);
        if (count == 0) revert QuestionSettled();

        // 4. There is one answer for each question that is asked.
        if (words.length != 1 + count * WeightProofs.WORDS) revert WrongOpeningLength(words.length);

        // 5. V1 to V3 of each, against the powers of two. Y then holds a number below 2^64, and so no negative one.
        WeightProof[] memory answers = new WeightProof[](count);
        bool isMet = outcome == Outcome.Passed;
        if (asksMajority) answers[0] = _answer(tally, MAJORITY, isMet, words, 1);
        if (asksQuorum) answers[count - 1] = _answer(tally, QUORUM, isMet, words, words.length - WeightProofs.WORDS);
        if (!_allHold(Transcript.ANSWER_FOLD, answers)) revert InvalidOutcomeProof();
    }

    /// @dev `Y` comes from the tally alone. It is `E - θ·g` if the question is met, and `(θ - 1)·g - E` if not.
    function _answer(PrivateTally calldata tally, uint256 question, bool isMet, uint256[] memory words, uint256 start)
        private
        view
        returns (WeightProof memory answer)
    {
        int256 bound = question == MAJORITY ? tally.majority.bound : tally.quorum.bound;
        Point y = _timesG(isMet ? -bound : 1 - bound);
        y.add(Points.copy(question == MAJORITY ? tally.sums.margin.e : tally.sums.turnout.e));
        if (!isMet) y = y.negate();

        answer.words = words;
        answer.start = start;
        answer.vector = Points.make(POWERS_X, POWERS_Y);
        answer.point = y;
        answer.foreign = Points.zero();
        bytes memory head = bytes.concat(
            abi.encode(Transcript.TALLY_ANSWER, block.chainid, tally.governor, tally.proposalId),
            abi.encode(question, isMet, y.toG1())
        );
        answer.transcript = Transcript.hashWithWords(head, words, start, WeightProofs.Q);
    }

    function _verifyTotals(PrivateTally calldata tally, uint256[] memory words)
        private
        view
        returns (Outcome outcome, uint256[3] memory totals)
    {
        // 2. It is three totals, with a point for each.
        if (words.length != TOTALS_WORDS) revert WrongOpeningLength(words.length);
        totals = [words[0], words[1], words[2]];

        // 3. They add up to no more than the seats weigh. It bounds what even a forged vote can add.
        uint256 sum = Math.saturatingAdd(Math.saturatingAdd(totals[0], totals[1]), totals[2]);
        if (sum > tally.weight) revert TotalsAboveWeight(tally.weight);

        // 4. O1  e(E - total·g, v) = e(X', [τ]v)
        //        What is left of E has no constant term. Without it, whoever opens a tally would choose the result.
        Point[3] memory sums = _byChoice(tally);
        for (uint256 choice; choice < 3; ++choice) {
            sums[choice].add(_timesG(-totals[choice].toInt256()));
            if (!_isTauTimes(sums[choice], words.g1(3 + 2 * choice))) revert WrongTotal(choice);
        }

        Status ofMajority = Questions.answered(tally.majority, totals[1].toInt256() - totals[0].toInt256());
        Status ofQuorum = Questions.answered(tally.quorum, (totals[1] + totals[2]).toInt256());
        outcome = Questions.settled(ofMajority, ofQuorum);
    }

    /// @dev The `E` of the sums against, for and abstaining.
    function _byChoice(PrivateTally calldata tally) private view returns (Point[3] memory) {
        Point against = Points.copy(tally.sums.turnout.e).negate();
        against.add(Points.copy(tally.sums.whole.e));
        Point inFavor = Points.copy(tally.sums.margin.e);
        inFavor.add(against);
        Point abstaining = inFavor.negate();
        abstaining.add(Points.copy(tally.sums.turnout.e));
        return [against, inFavor, abstaining];
    }

    function _timesG(int256 number) private view returns (Point) {
        return (number < 0 ? _g().negate() : _g()).mul(SignedMath.abs(number));
    }
}
