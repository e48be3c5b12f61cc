// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {Ciphertext, Outcome, PrivateTally, Question, Status} from "../src/interfaces/IVoteVerifier.sol";
import {BN254, G1} from "../src/libraries/BN254.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {WeightProofs} from "../src/mandates/WeightProofs.sol";
import {InsecureSetup} from "./InsecureSetup.sol";
import {VoteSimulator} from "./VoteSimulator.sol";

/// @notice Trustees who have put `sk` together, and what they say that the private votes add up to.
struct OpeningDraft {
    VoteConstants constants;
    G1 powersOfTwo;
    PrivateTally tally;
    uint256 secretKey;
    uint256[3] totals; // against, for and abstaining
}

/// @notice Makes openings for an {InsecureSetup}. They have the SDK's layout, and cost the same gas.
/// @dev Each `Q` is worked out for the sum that the draft's totals would have. So an opening of false totals fails, as
/// it would for trustees who lack `τ`.
library OpeningSimulator {
    using Points for uint256[];
    using SafeCast for uint256;

    /// @notice The words of the opening.
    function open(OpeningDraft memory draft) internal view returns (uint256[] memory words) {
        PrivateTally memory tally = draft.tally;
        if (tally.publishesTotals) return _publish(draft);

        int256 margin = draft.totals[1].toInt256() - draft.totals[0].toInt256();
        int256 turnout = (draft.totals[1] + draft.totals[2]).toInt256();
        Outcome outcome = Outcome.Passed;
        if (!_isMet(tally.majority, margin)) outcome = Outcome.Outvoted;
        if (!_isMet(tally.quorum, turnout)) outcome = Outcome.NoQuorum;

        bool asksMajority = tally.majority.status == Status.Open && outcome != Outcome.NoQuorum;
        bool asksQuorum = tally.quorum.status == Status.Open && outcome != Outcome.Outvoted;
        words = new uint256[](1 + WeightProofs.WORDS * (SafeCast.toUint(asksMajority) + SafeCast.toUint(asksQuorum)));
        words[0] = uint256(outcome);
        if (asksMajority) _answer(draft, words, 1, 0, margin);
        if (asksQuorum) _answer(draft, words, words.length - WeightProofs.WORDS, 1, turnout);
    }

    function _publish(OpeningDraft memory draft) private view returns (uint256[] memory words) {
        Point against = Points.ref(draft.tally.sums.turnout.k).negate();
        against.add(Points.ref(draft.tally.sums.whole.k));
        Point inFavor = against.mul(1);
        inFavor.add(Points.ref(draft.tally.sums.margin.k));
        Point abstaining = inFavor.negate();
        abstaining.add(Points.ref(draft.tally.sums.turnout.k));

        words = new uint256[](9);
        for (uint256 choice; choice < 3; ++choice) {
            words[choice] = draft.totals[choice];
            words.g1(3 + 2 * choice).addMul([against, inFavor, abstaining][choice], draft.secretKey);
        }
    }

    /// @dev Writes the answer to one question at `start`, for a sum that is said to hold `number`.
    function _answer(OpeningDraft memory draft, uint256[] memory words, uint256 start, uint256 question, int256 number)
        private
        view
    {
        Ciphertext memory sum = question == 0 ? draft.tally.sums.margin : draft.tally.sums.turnout;
        VoteSimulator.commit(words, start, VoteSimulator.scalar(bytes32(sum.e.x), question));
        uint256 lambda = _lambda(draft, words, start, question, Points.ref(sum.e));

        Point said = _timesG(draft, number);
        said.addMul(Points.ref(sum.k), mulmod(draft.secretKey, InsecureSetup.TAU, BN254.R));
        said = _surplus(draft, words, question, said);
        VoteSimulator.solveV1(words, start, draft.constants.size, Points.ref(draft.powersOfTwo), said, lambda);
    }

    function _lambda(OpeningDraft memory draft, uint256[] memory words, uint256 start, uint256 question, Point e)
        private
        view
        returns (uint256)
    {
        G1 memory y = _surplus(draft, words, question, e).toG1();
        bytes memory head = bytes.concat(
            abi.encode(Transcript.TALLY_ANSWER, block.chainid, draft.tally.governor, draft.tally.proposalId),
            abi.encode(question, words[0] == uint256(Outcome.Passed), y)
        );
        return uint256(Transcript.hashWithWords(head, words, start, WeightProofs.Q)) % BN254.R;
    }

    /// @dev `Y`, for a sum with this `E`.
    function _surplus(OpeningDraft memory draft, uint256[] memory words, uint256 question, Point e)
        private
        view
        returns (Point y)
    {
        int256 bound = question == 0 ? draft.tally.majority.bound : draft.tally.quorum.bound;
        bool isMet = words[0] == uint256(Outcome.Passed);
        y = _timesG(draft, isMet ? -bound : bound - 1);
        y.add(isMet ? e : e.negate());
    }

    function _timesG(OpeningDraft memory draft, int256 number) private view returns (Point multiple) {
        multiple = Points.ref(draft.constants.g).mul(SignedMath.abs(number));
        if (number < 0) multiple = multiple.negate();
    }

    function _isMet(Question memory question, int256 sum) private pure returns (bool) {
        return question.status == Status.Open ? sum >= question.bound : question.status == Status.Met;
    }
}
