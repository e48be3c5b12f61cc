// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Charter, OpeningShare, SealedVote} from "../src/interfaces/ICommittees.sol";
import {Mandate} from "../src/interfaces/IMandates.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {Poll} from "../src/interfaces/IVoteVerifier.sol";
import {BN254, G1, G2} from "../src/libraries/BN254.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Schnorr} from "../src/libraries/Schnorr.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {Hints} from "../src/mandates/Hints.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";
import {InsecureSetup} from "./InsecureSetup.sol";

/// @notice A private vote in the making. To forge one, change its words between the {VoteSimulator}'s steps.
struct VoteDraft {
    VoteConstants constants;
    Poll poll;
    uint256[] words;
    uint256[4] secrets; // ρ, μ, α, κ
}

/// @notice Makes mandates, votes, charters and opening shares for an {InsecureSetup}. They have the SDK's layout,
/// pass the same checks, and cost the same gas. All their secrets are public.
/// @dev With `τ`, a vote needs no table: `Q` is whatever V1 asks for. So it holds for any weight, true or not.
library VoteSimulator {
    using Schnorr for Schnorr.Check;
    using Transcript for bytes32;
    using Points for uint256[];

    uint256 private constant R = BN254.R;
    uint256 private constant TAU = InsecureSetup.TAU;

    /// @notice A mandate to the delegate whose secret is `rho`. The caller adds the base's path.
    function mandate(uint16 size, uint16 seat, uint256 rho, bytes32 seed) internal view returns (Mandate memory made) {
        // D_k = ρ·L_k + r·Z
        uint256 mask = mulmod(scalar(seed, 0), InsecureSetup.vanishing(size), R);
        uint256 value = addmod(mulmod(rho, InsecureSetup.lagrange(size, seat), R), mask, R);
        made.seat = seat;
        made.ephemeral = Points.u().mul(scalar(seed, 1)).toG1();
        made.commitment = Points.u().mul(value).toG1();
        made.base = InsecureSetup.base(size, seat).toG1();

        // H_j = D_k/(τ - ω^j)
        made.hints = new uint256[](2 * (uint256(size) - 1));
        uint256 omega = Hints.rootOfUnity(size);
        uint256 place = 1;
        for (uint256 j; j < size; ++j) {
            if (j != seat) {
                uint256 quotient = mulmod(value, InsecureSetup.inverse(BN254.minus(TAU, place)), R);
                made.hints.g1(2 * (j < seat ? j : j - 1)).addMul(Points.u(), quotient);
            }
            place = mulmod(place, omega, R);
        }
    }

    /// @notice The first step of a vote: all that `λ` covers.
    /// @dev `β` is the one that makes `b(τ) = τ`, so that `B2` is a point of G2 that is at hand.
    function draft(VoteConstants memory constants, Poll memory poll, uint256 rho, uint256 weight, bytes32 seed)
        internal
        view
        returns (VoteDraft memory vote)
    {
        uint256 mu = scalar(seed, 0);
        uint256 k = scalar(seed, 1);
        uint256 alpha = InsecureSetup.inverse(weight);
        uint256[] memory words = new uint256[](At.WORDS);
        vote.constants = constants;
        vote.poll = poll;
        vote.words = words;
        vote.secrets = [rho, mu, alpha, BN254.minus(0, mulmod(k, alpha, R))];

        G2 memory bits = InsecureSetup.tauV();
        words.g1(At.B1).addMul(Points.u(), TAU);
        words.g1(At.B2).set(bits.xImaginary, bits.xReal);
        words.g1(At.B2 + 2).set(bits.yImaginary, bits.yReal);
        words.g1(At.M).addMul(Points.u(), rho);
        words.g1(At.M).addMul(Points.ref(constants.vanishingU), mu);
        words.g1(At.T).addMul(Points.ref(poll.scope), rho);
        words.g1(At.K).addMul(Points.ref(constants.h), k);
        words.g1(At.E).addMul(Points.ref(constants.g), weight);
        words.g1(At.E).addMul(Points.ref(poll.key), k);
        words.g1(At.R).addMul(Points.u(), scalar(seed, 2));
        words.g1(At.P).addMul(words.g1(At.R), TAU);
    }

    /// @notice The second step: `Q = (τ·(C + λ·B1 + λ²·(D - M)) - (P + E + λ·B1))/Z(τ)`, with which V1 holds.
    function solve(VoteDraft memory vote) internal view {
        uint256[] memory words = vote.words;
        uint256 lambda = uint256(transcript(vote)) % R;
        uint256 square = mulmod(lambda, lambda, R);

        Point left = words.g1(At.B1).mul(lambda);
        left.add(Points.ref(vote.poll.weights));
        left.addMul(Points.ref(vote.poll.commitments), square);
        left.addMul(words.g1(At.M).negate(), square);
        Point right = words.g1(At.B1).mul(lambda);
        right.add(words.g1(At.P));
        right.add(words.g1(At.E));

        Point difference = left.mul(TAU);
        difference.add(right.negate());
        Point q = difference.mul(InsecureSetup.inverse(InsecureSetup.vanishing(vote.constants.size)));
        words.g1(At.Q).set(q.x(), q.y());
    }

    /// @notice The last step: the holder proof. It returns the vote's words.
    function prove(VoteDraft memory vote) internal view returns (uint256[] memory words) {
        words = vote.words;
        bytes32 context = transcript(vote).absorb(words.g1(At.Q));
        uint256[4] memory nonces = [scalar(context, 0), scalar(context, 1), scalar(context, 2), scalar(context, 3)];

        // Under a challenge of zero, the verifier's commitments are those of the nonces.
        Schnorr.Check memory proof = Schnorr.begin(context, 0, words.g1(At.M));
        proof.term(Points.u(), nonces[0]);
        proof.term(Points.ref(vote.constants.vanishingU), nonces[1]);
        proof.equation(words.g1(At.T));
        proof.term(Points.ref(vote.poll.scope), nonces[0]);
        proof.equation(Points.ref(vote.constants.g));
        proof.term(words.g1(At.E), nonces[2]);
        proof.term(Points.ref(vote.poll.key), nonces[3]);
        proof.equation(Points.zero());
        proof.term(words.g1(At.K), nonces[2]);
        proof.term(Points.ref(vote.constants.h), nonces[3]);

        words[At.CHALLENGE] = _challenge(proof);
        for (uint256 i; i < nonces.length; ++i) {
            words[At.RHO + i] = BN254.minus(nonces[i], mulmod(words[At.CHALLENGE], vote.secrets[i], R));
        }
    }

    /// @notice A vote's `l`.
    function transcript(VoteDraft memory vote) internal view returns (bytes32) {
        Poll memory poll = vote.poll;
        bytes memory head = bytes.concat(
            abi.encode(Transcript.PRIVATE_VOTE, block.chainid, poll.mandates, poll.governor, poll.proposalId),
            abi.encode(
                vote.words[At.CHOICE], poll.timepoint, poll.weights, poll.commitments, poll.seatsDigest, poll.key
            )
        );
        return Transcript.hashWithWords(head, vote.words, At.B1, At.Q - At.B1);
    }

    /// @notice A charter whose polynomial follows from `attempt`.
    function charter(address governor, bytes32 attempt, uint8 threshold, address[] memory trustees)
        internal
        view
        returns (Charter memory)
    {
        G1[] memory commitments = new G1[](threshold);
        for (uint256 d; d < threshold; ++d) {
            commitments[d] = Points.u().mul(mulmod(scalar(attempt, d), TAU, R)).toG1();
        }
        return Charter({
            governor: governor,
            attempt: attempt,
            threshold: threshold,
            trustees: trustees,
            commitments: commitments,
            keyOverTau: Points.u().mul(scalar(attempt, 0)).toG1()
        });
    }

    /// @notice `s_i`, for such a charter.
    function secretShare(bytes32 attempt, uint8 threshold, uint8 trustee) internal pure returns (uint256 secret) {
        for (uint256 d = threshold; d > 0; --d) {
            secret = addmod(mulmod(secret, trustee, R), scalar(attempt, d - 1), R);
        }
    }

    /// @notice `K_c` for each choice.
    function sums(SealedVote[] memory votes) internal view returns (G1[3] memory k) {
        for (uint256 i; i < votes.length; ++i) {
            Points.ref(k[votes[i].choice]).add(Points.ref(votes[i].k));
        }
    }

    /// @notice The opening share of the trustee with this `s_i`, for these `sums`.
    function share(uint8 trustee, uint256 secret, G1[3] memory k, bytes32 votesDigest)
        internal
        view
        returns (OpeningShare memory made)
    {
        bytes32 context = keccak256(abi.encode(Transcript.OPENING, votesDigest, trustee));
        uint256 nonce = scalar(context, 0);
        Point h = Points.u().mul(TAU);
        Schnorr.Check memory proof = Schnorr.begin(context, 0, h.mul(secret));
        proof.term(h, nonce);
        for (uint256 choice; choice < k.length; ++choice) {
            made.points[choice] = Points.ref(k[choice]).mul(secret).toG1();
            proof.equation(Points.ref(made.points[choice]));
            proof.term(Points.ref(k[choice]), nonce);
        }
        made.trustee = trustee;
        made.proof[0] = _challenge(proof);
        made.proof[1] = BN254.minus(nonce, mulmod(made.proof[0], secret, R));
    }

    /// @notice The scalar of this number from a seed.
    function scalar(bytes32 seed, uint256 index) internal pure returns (uint256) {
        return uint256(keccak256(abi.encode(seed, index))) % R;
    }

    function _challenge(Schnorr.Check memory proof) private pure returns (uint256) {
        return uint256(proof.state.absorb(proof.commitment)) % R;
    }
}
