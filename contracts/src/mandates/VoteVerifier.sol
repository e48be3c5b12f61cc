// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {VoteConstants} from "../interfaces/IVoteKey.sol";
import {IVoteVerifier, Poll} from "../interfaces/IVoteVerifier.sol";
import {G1} from "../libraries/BN254.sol";
import {HashToCurve} from "../libraries/HashToCurve.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Schnorr} from "../libraries/Schnorr.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {OpeningVerifier} from "./OpeningVerifier.sol";
import {VoteKey} from "./VoteKey.sol";
import {VoteLayout as At} from "./VoteLayout.sol";
import {WeightProof, WeightProofs} from "./WeightProofs.sol";

/// @notice See {IVoteVerifier}.
/// @dev The numbered steps and the equations H1 to H10 are those of "A private vote" in `docs/protocol.md`. Every point
/// of a vote goes through a precompile, which refuses one that is outside its group.
contract VoteVerifier is OpeningVerifier {
    using Schnorr for Schnorr.Check;
    using Points for uint256[];

    constructor(VoteConstants memory constants_, G1 memory powersOfTwo_)
        VoteKey(constants_)
        OpeningVerifier(powersOfTwo_)
    {}

    /// @inheritdoc IVoteVerifier
    function verify(Poll calldata poll, uint256[] calldata votes) external view returns (bytes32[] memory nullifiers) {
        // 1. One or more whole votes.
        if (votes.length == 0 || votes.length % At.WORDS != 0) revert WrongLength(votes.length);
        WeightProof[] memory batch = new WeightProof[](votes.length / At.WORDS);
        nullifiers = new bytes32[](batch.length);

        // 2. The nullifiers. T = 0 is that of ρ = 0, which is what every empty seat holds.
        for (uint256 i; i < batch.length; ++i) {
            uint256[] memory words = votes[i * At.WORDS:(i + 1) * At.WORDS];
            if (words.g1(At.T).isZero()) revert ZeroNullifier();
            nullifiers[i] = words.g1(At.T).hash();
            batch[i].words = words;
        }

        // 3. The holder proofs.
        bytes memory head = _head(poll);
        for (uint256 i; i < batch.length; ++i) {
            _bind(poll, head, batch[i]);
            _checkHolderProof(poll, batch[i]);
        }

        // 4. V1 to V3 of every vote.
        if (!_allHold(Transcript.VOTE_FOLD, batch)) revert PairingCheckFailed();
    }

    /// @inheritdoc IVoteVerifier
    function scope(address governor, uint256 proposalId) external view returns (G1 memory) {
        bytes32 message = keccak256(abi.encode(Transcript.VOTE_SCOPE, block.chainid, governor, proposalId));
        return HashToCurve.hash(abi.encode(message), Transcript.VOTE_TO_CURVE).toG1();
    }

    /// @dev What each vote's `l` starts with.
    function _head(Poll calldata poll) private view returns (bytes memory) {
        return bytes.concat(
            abi.encode(Transcript.PRIVATE_VOTE, block.chainid, poll.mandates, poll.governor, poll.proposalId),
            abi.encode(poll.publishesTotals, poll.timepoint, poll.weights, poll.commitments, poll.seatsDigest, poll.key)
        );
    }

    /// @dev `l` covers the poll and all of the vote before `Q`. Only then does V1 split by powers of `λ`.
    function _bind(Poll calldata poll, bytes memory head, WeightProof memory vote) private view {
        vote.start = At.WEIGHT_PROOF;
        vote.transcript = Transcript.hashWithWords(head, vote.words, 0, At.WEIGHT_PROOF + WeightProofs.Q);
        vote.vector = Points.copy(poll.weights);
        vote.point = vote.words.g1(At.E);
        vote.foreign = _minus(Points.copy(poll.commitments), vote.words.g1(At.M));
    }

    /// @dev Step 3. The challenge covers the poll and the whole vote, so it can be neither redirected nor altered.
    function _checkHolderProof(Poll calldata poll, WeightProof memory vote) private view {
        uint256[] memory words = vote.words;
        Point u = Points.u();
        Point key = Points.copy(poll.key);
        Point minusG = _g().negate();

        // H1  M = ρ·u + μ·[Z]u, so M is ρ at every seat. Without it, M could be D, and match every delegate's seats.
        Schnorr.Check memory check = Schnorr.begin(vote.digest(), words[At.CHALLENGE], words.g1(At.M));
        check.term(u, words[At.RHO]);
        check.term(_vanishingU(), words[At.MU]);

        // H2  T = ρ·S, with the same ρ. Without it, one delegate could have many nullifiers.
        check.equation(words.g1(At.T));
        check.term(Points.copy(poll.scope), words[At.RHO]);

        // H3  g = α·E + κ·PK, so E holds the weight W = 1/α, which is not zero. Without it, votes of no weight would
        //     be free, and E could hold terms that no committee can take off.
        check.equation(_g());
        check.term(words.g1(At.E), words[At.ALPHA]);
        check.term(key, words[At.KAPPA]);

        // H4  0 = α·K + κ·u, so K has the mask of E. Without it, one vote could keep a tally from ever opening.
        check.zeroEquation();
        check.term(words.g1(At.K), words[At.ALPHA]);
        check.term(u, words[At.KAPPA]);

        // H5  0 = α·E_f + κ_f·PK - f·g. Without it, E_f could hold any number.
        check.zeroEquation();
        check.term(words.g1(At.E_F), words[At.ALPHA]);
        check.term(key, words[At.KAPPA_F]);
        check.term(minusG, words[At.F]);

        // H6  0 = α·K_f + κ_f·u, as H4.
        check.zeroEquation();
        check.term(words.g1(At.K_F), words[At.ALPHA]);
        check.term(u, words[At.KAPPA_F]);

        // H7  0 = α·E_a + κ_a·PK - a·g. Without it, E_a could hold any number.
        check.zeroEquation();
        check.term(words.g1(At.E_A), words[At.ALPHA]);
        check.term(key, words[At.KAPPA_A]);
        check.term(minusG, words[At.A]);

        // H8  0 = α·K_a + κ_a·u, as H4.
        check.zeroEquation();
        check.term(words.g1(At.K_A), words[At.ALPHA]);
        check.term(u, words[At.KAPPA_A]);

        // H9  0 = f·(E - E_f) + t_f·PK, so f is 0 or 1. Without it, a vote could count any number of times.
        Point notFor = _minus(words.g1(At.E), words.g1(At.E_F));
        check.zeroEquation();
        check.term(notFor, words[At.F]);
        check.term(key, words[At.T_F]);

        // H10 0 = a·(E - E_f - E_a) + t_a·PK, so a is 0, or else 1 where f is 0.
        check.zeroEquation();
        check.term(_minus(notFor, words.g1(At.E_A)), words[At.A]);
        check.term(key, words[At.T_A]);

        if (!check.holds()) revert InvalidHolderProof();
    }

    /// @dev `a - b`, for an `a` that is known to be valid. `b` goes through the addition as it is, which checks it.
    function _minus(Point a, Point b) private view returns (Point) {
        Point opposite = a.negate();
        opposite.add(b);
        return opposite.negate();
    }
}
