// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IRegistry} from "../interfaces/IRegistry.sol";
import {Context, IShowVerifier, Policy, Presentation, Verified} from "../interfaces/IShowVerifier.sol";
import {Bitmaps} from "../libraries/Bitmaps.sol";
import {BN254, G1} from "../libraries/BN254.sol";
import {HashToCurve} from "../libraries/HashToCurve.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Schnorr} from "../libraries/Schnorr.sol";
import {SealedEpochs} from "../libraries/SealedEpochs.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {Fold} from "./Folds.sol";
import {ShowLayout as At} from "./ShowLayout.sol";
import {VerifierKey} from "./VerifierKey.sol";

/// @notice EB-PS and the weight proof in one pairing check. See {IShowVerifier}.
/// @dev The SDK's `Verifier` takes the same numbered steps. Offsets are sums of a few small
/// numbers, hence `unchecked`.
contract ShowVerifier is IShowVerifier, VerifierKey {
    using Schnorr for Schnorr.Check;
    using Transcript for bytes32;
    using Points for uint256[];

    /// @dev One show, with where its parts of varying length start.
    struct Show {
        uint256[] words;
        uint256 disclosed;
        uint256 attributesAt;
        uint256 bitmapAt;
        uint256 proofAt;
        Point key; // C
        Point challengeDelta; // c·Δ', which the holder proof computes and E5 uses again
    }

    uint256 private constant R = BN254.R;

    IRegistry public immutable registry;
    bytes32 private immutable SEALED_EPOCH_CODE;
    uint256 private immutable ATTRIBUTES;
    uint256 private immutable BITMAP_WORDS;

    constructor(IRegistry registry_) VerifierKey(registry_.constants()) {
        registry = registry_;
        SEALED_EPOCH_CODE = registry_.sealedEpochCodeHash();
        ATTRIBUTES = registry_.schema().attributes.length;
        BITMAP_WORDS = Bitmaps.wordCount(registry_.capacity());
    }

    /// @inheritdoc IShowVerifier
    function verify(Policy calldata policy, Context calldata context, uint256[] calldata show)
        external
        view
        returns (Verified memory verified)
    {
        Fold memory fold;
        uint256[] memory words = show;
        fold.start(Transcript.FOLD.absorb(words, words.length), 6 + ATTRIBUTES);
        _addSharedPairs(fold);
        _check(policy, context, words, fold, verified);
        _finish(fold);
    }

    /// @inheritdoc IShowVerifier
    function verifyBatch(Presentation[] calldata batch) external view returns (Verified[] memory verified) {
        if (batch.length == 0) revert EmptyBatch();
        uint256[][] memory shows = new uint256[][](batch.length);
        bytes32 seed = Transcript.FOLD;
        for (uint256 i; i < batch.length; ++i) {
            shows[i] = batch[i].show;
            seed = seed.absorb(shows[i], shows[i].length);
        }
        Fold memory fold;
        fold.start(seed, 3 + (3 + ATTRIBUTES) * batch.length);
        _addSharedPairs(fold);
        verified = new Verified[](batch.length);
        for (uint256 i; i < batch.length; ++i) {
            _check(batch[i].policy, batch[i].context, shows[i], fold, verified[i]);
        }
        _finish(fold);
    }

    /// @inheritdoc IShowVerifier
    function policyDigest(Policy calldata policy) public pure returns (bytes32) {
        return keccak256(abi.encode(Transcript.POLICY, policy));
    }

    /// @inheritdoc IShowVerifier
    function scope(address consumer, bytes32 topic) public view returns (bytes32) {
        return keccak256(abi.encode(Transcript.SCOPE, block.chainid, consumer, topic));
    }

    /// @dev All but the pairing check, whose terms go into `fold`.
    function _check(
        Policy calldata policy,
        Context calldata context,
        uint256[] memory words,
        Fold memory fold,
        Verified memory verified
    ) private view {
        // 1. The registry and the policy fix the shape.
        Show memory show = _layOut(policy, words);

        // 2. The epoch, the weight and the tag.
        uint64 epoch = context.epoch;
        if (words[At.EPOCH] != epoch) revert WrongEpoch(words[At.EPOCH], epoch);
        address sealedEpoch = SealedEpochs.locate(registry, SEALED_EPOCH_CODE, epoch);
        show.key = SealedEpochs.key(sealedEpoch);
        if (show.key.isZero()) revert IRegistry.EpochNotSealed(epoch);
        uint256 weight = words[At.WEIGHT];
        if (weight < policy.threshold || weight > type(uint64).max) revert WeightOutOfRange(weight);
        if (words.g1(At.GAMMA).isZero() || words.g1(At.DELTA).isZero()) revert ZeroTag();
        // forge-lint: disable-next-line(unsafe-typecast) its range was just checked
        verified.weight = uint64(weight);
        verified.nullifier = Transcript.hashWithWords("", words, At.NULLIFIER, 2);

        // 3. A named show's bitmap.
        if (policy.named) verified.backers = _backers(show, sealedEpoch);

        // 4. The holder proof, whose challenge covers the context and the whole body.
        _checkHolderProof(policy, context, show);

        // 5. E1 to E5. The challenge weighs E5 against E1, and the fold weighs all the rest.
        uint256 e1 = fold.weight();
        _foldWeightProof(show, verified.backers, e1, fold);
        verified.attributes = _foldKeys(show, e1, fold);
    }

    function _layOut(Policy calldata policy, uint256[] memory words) private view returns (Show memory show) {
        if (policy.threshold == 0) revert ZeroThreshold();
        uint256 disclosed = policy.disclosed;
        if (disclosed >> ATTRIBUTES != 0) revert UnknownAttribute();
        unchecked {
            uint256 hidden;
            for (uint256 a; a < ATTRIBUTES; ++a) {
                hidden += ~disclosed >> a & 1;
            }
            (show.words, show.disclosed) = (words, disclosed);
            show.attributesAt = At.KEYS + 4 * (2 + ATTRIBUTES);
            show.bitmapAt = show.attributesAt + ATTRIBUTES + hidden;
            show.proofAt = show.bitmapAt + (policy.named ? BITMAP_WORDS : 0);
            uint256 length = show.proofAt + 2 + 2 * hidden;
            if (words.length != length) revert WrongLength(words.length, length);
        }
    }

    /// @dev The registry's bitmap has no bit past 248, so this bounds each word too.
    function _backers(Show memory show, address sealedEpoch) private view returns (uint256[] memory bitmap) {
        bitmap = SealedEpochs.admitted(sealedEpoch, BITMAP_WORDS);
        for (uint256 l; l < bitmap.length; ++l) {
            uint256 word = show.words[show.bitmapAt + l];
            if (word & ~bitmap[l] != 0) revert InactiveBacker();
            bitmap[l] = word;
        }
    }

    /// @dev `Δ' = ρ·Γ'`, `nullifier = ρ·H(scope)`, and `A_a = m_a·Γ' + o'_a·u` for each hidden attribute.
    function _checkHolderProof(Policy calldata policy, Context calldata context, Show memory show) private view {
        uint256[] memory words = show.words;
        (bytes32 bound, Point scopePoint) = _bind(policy, context, show);
        Point gamma = words.g1(At.GAMMA);
        unchecked {
            uint256 response = show.proofAt + 1;
            Schnorr.Check memory check =
                Schnorr.begin(bound.absorb(words, show.proofAt), words[show.proofAt], words.g1(At.DELTA));
            show.challengeDelta = Points.make(check.commitment.x(), check.commitment.y());
            check.term(gamma, words[response]);
            check.equation(words.g1(At.NULLIFIER));
            check.term(scopePoint, words[response]);
            uint256 pos = show.attributesAt;
            for (uint256 a; a < ATTRIBUTES; ++a) {
                if (show.disclosed >> a & 1 == 0) {
                    check.equation(words.g1(pos++));
                    check.term(gamma, words[++response]);
                    check.term(Points.u(), words[++response]);
                }
                ++pos;
            }
            if (!check.holds()) revert InvalidHolderProof();
        }
    }

    /// @dev The hash of all that a show is bound to, and `H(scope)`.
    function _bind(Policy calldata policy, Context calldata context, Show memory show)
        private
        view
        returns (bytes32 bound, Point scopePoint)
    {
        bytes32 scope_ = scope(context.consumer, context.topic);
        uint256[5] memory rest =
            [show.key.x(), show.key.y(), uint256(policyDigest(policy)), uint256(scope_), uint256(context.message)];
        bound = Transcript.show(address(registry), context.consumer, context.epoch, rest);
        scopePoint = HashToCurve.hash(abi.encode(scope_), Transcript.SCOPE_TO_CURVE, show.words, At.SCOPE_WITNESS);
    }

    /// @dev   E1  e(Q, [Z]v) + e(P + (W/N)·g_w, v) + Σ e(g_row/N, K_row) - e(C, B2) = 0
    ///        E2  e(R, [τ]v) - e(P, v) = 0
    ///        E3  e(Q_b, [Z]v) - e(B1, B2 - v) = 0
    ///        E4  e(u, B2) - e(B1, v) = 0
    /// E1's terms on the keys are in `_foldKeys`.
    function _foldWeightProof(Show memory show, uint256[] memory bitmap, uint256 e1, Fold memory fold) private view {
        uint256[] memory words = show.words;
        (uint256 e2, uint256 e3, uint256 e4) = (fold.weight(), fold.weight(), fold.weight());
        Point onBits = fold.pair(words, At.BITS_V);
        onBits.addMul(words.g1(At.BITS_U), BN254.minus(0, e3));
        onBits.addMul(Points.u(), e4);
        onBits.addMul(show.key.negate(), e1);
        fold.onV.addMul(words.g1(At.P), BN254.minus(e1, e2));
        fold.onV.addMul(words.g1(At.BITS_U), BN254.minus(e3, e4));
        fold.onTau.addMul(words.g1(At.R), e2);
        fold.onVanishing.addMul(words.g1(At.BIT_QUOTIENT), e3);
        fold.onVanishing.addMul(words.g1(At.Q), e1);
        fold.onWeightRow = addmod(fold.onWeightRow, mulmod(e1, words[At.WEIGHT], R), R);
        if (bitmap.length != 0) _foldVectors(show, bitmap, e1, onBits, fold);
    }

    /// @dev In E1, `C` gains `Σ ξ^l·[a_l]g_w` and `W` gains `Σ ξ^l·n_l`.
    function _foldVectors(Show memory show, uint256[] memory values, uint256 factor, Point onBits, Fold memory fold)
        private
        view
    {
        // `W`, `B1` and `B2` are seven words in a row.
        bytes32 state = Transcript.hashWithWords(
            abi.encode(Transcript.VECTORS, show.key.x(), show.key.y()), show.words, At.WEIGHT, 7
        );
        Point[] memory bases = new Point[](values.length);
        for (uint256 l; l < values.length; ++l) {
            G1 storage base = _wordBases[l];
            bases[l] = Points.make(base.x, base.y);
            state = keccak256(abi.encode(state, bases[l].x(), bases[l].y(), values[l]));
        }
        for (uint256 l; l < values.length; ++l) {
            factor = mulmod(factor, uint256(state), R);
            onBits.addMul(bases[l], BN254.minus(0, factor));
            fold.onWeightRow = addmod(fold.onWeightRow, mulmod(factor, values[l], R), R);
        }
    }

    /// @dev   E5  e(Γ', K_x) + e(Δ', K_k) + Σ e(A_a, K_a) - e(s', v) = 0
    /// Each key's pairing also takes E1's `g_row/N`. The weight is `e1·c`: the challenge `c` is a hash
    /// of all that E1 and E5 contain, so `E1 + c·E5` is zero only if both are, and `c·Δ'` is at hand.
    function _foldKeys(Show memory show, uint256 e1, Fold memory fold)
        private
        view
        returns (uint256[] memory attributes)
    {
        uint256[] memory words = show.words;
        uint256 e5 = mulmod(e1, words[show.proofAt], R);
        fold.onV.addMul(words.g1(At.SIGNATURE), BN254.minus(0, e5));
        Point onKey = fold.pair(words, At.KEYS);
        onKey.addMul(words.g1(At.GAMMA), e5);
        onKey.addMul(_keyRowOverN(0), e1);
        show.challengeDelta.add(_keyRowOverN(1));
        fold.pair(words, At.KEYS + 4).addMul(show.challengeDelta, e1);

        attributes = new uint256[](ATTRIBUTES);
        unchecked {
            uint256 pos = show.attributesAt;
            for (uint256 a; a < ATTRIBUTES; ++a) {
                onKey = fold.pair(words, At.KEYS + 8 + 4 * a);
                if (show.disclosed >> a & 1 == 1) {
                    attributes[a] = BN254.checkScalar(words[pos]);
                    onKey.addMul(words.g1(At.GAMMA), mulmod(e5, words[pos], R));
                    pos += 1;
                } else {
                    onKey.addMul(words.g1(pos), e5);
                    pos += 2;
                }
                onKey.addMul(_keyRowOverN(2 + a), e1);
            }
        }
    }

    function _finish(Fold memory fold) private view {
        fold.onV.addMul(_weightRowOverN(), fold.onWeightRow);
        if (!BN254.pairingsCancel(fold.pairs)) revert PairingCheckFailed();
    }
}
