// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Claims, IConditionBook, Terms} from "../interfaces/IConditionBook.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {Context, IShowVerifier, Policy, Presentation, Verified} from "../interfaces/IShowVerifier.sol";
import {Bitmaps} from "../libraries/Bitmaps.sol";
import {BN254, G1} from "../libraries/BN254.sol";
import {HashToCurve} from "../libraries/HashToCurve.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Schnorr} from "../libraries/Schnorr.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {SealedEpochs} from "../registry/SealedEpochs.sol";
import {ConditionBook} from "./ConditionBook.sol";
import {Fold} from "./Folds.sol";
import {Options} from "./Options.sol";
import {Show, ShowLayout as At} from "./ShowLayout.sol";
import {VerifierKey} from "./VerifierKey.sol";

/// @notice EB-PS and the weight proof in one pairing check. See {IShowVerifier}.
/// @dev The numbered steps and the equations E1 to E7 are those of Verify in `docs/protocol.md`, and
/// the SDK's `Verifier` takes the same. Every point of a show goes through a precompile, which refuses
/// one that is outside its group. Offsets are sums of a few small numbers, hence `unchecked`.
contract ShowVerifier is IShowVerifier, VerifierKey {
    using Schnorr for Schnorr.Check;
    using Transcript for bytes32;
    using Points for uint256[];

    /// @dev A public vector `a`, as `[a]g_w`, and its inner product with the bits.
    struct Vector {
        Point base;
        uint256 value;
    }

    uint256 private constant R = BN254.R;
    uint256 private constant G2_WORDS = 4;
    /// @dev `W`, `B1` and `B2`, which follow one another in a show.
    uint256 private constant WEIGHT_AND_BITS_WORDS = 7;

    /// @inheritdoc IShowVerifier
    IRegistry public immutable registry;
    bytes32 private immutable SEALED_EPOCH_CODE;
    uint256 private immutable ATTRIBUTES;
    uint256 private immutable BITMAP_WORDS;

    /// @inheritdoc IShowVerifier
    /// @dev In storage, so that the code is the same wherever it is deployed.
    // slither-disable-next-line immutable-states
    IConditionBook public book;

    /// @param registry_ It is trusted: check its constants against a verified reference string first.
    constructor(IRegistry registry_) VerifierKey(registry_.constants()) {
        registry = registry_;
        book = new ConditionBook(registry_);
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
        (Show memory laidOut, Options[] memory options) = _layOut(policy, show);
        // The fold's weights hash the whole show, so that no error can be fitted to cancel another.
        Fold memory fold = _start(Transcript.FOLD.absorb(laidOut.words, show.length), laidOut.pairs);
        _check(policy, context, laidOut, options, fold, verified);
        _finish(fold);
    }

    /// @inheritdoc IShowVerifier
    function verifyLinked(Presentation[] calldata batch) external view returns (Verified[] memory verified) {
        verified = verifyBatch(batch);
        for (uint256 i = 1; i < verified.length; ++i) {
            if (verified[i].nullifier != verified[0].nullifier) revert DifferentHolders();
        }
    }

    /// @inheritdoc IShowVerifier
    function verifyBatch(Presentation[] calldata batch) public view returns (Verified[] memory verified) {
        if (batch.length == 0) revert EmptyBatch();
        (Show[] memory shows, Options[][] memory options) = (new Show[](batch.length), new Options[][](batch.length));

        // The fold's weights hash every show, so that no error in one can be fitted to cancel another's.
        bytes32 seed = Transcript.FOLD;
        uint256 pairs = 0;
        for (uint256 i; i < batch.length; ++i) {
            Presentation calldata one = batch[i];
            (shows[i], options[i]) = _layOut(one.policy, one.show);
            Show memory show = shows[i];
            (seed, pairs) = (seed.absorb(show.words, show.words.length), pairs + show.pairs);
        }

        Fold memory fold = _start(seed, pairs);
        verified = new Verified[](batch.length);
        for (uint256 i; i < batch.length; ++i) {
            Presentation calldata one = batch[i];
            _check(one.policy, one.context, shows[i], options[i], fold, verified[i]);
        }
        _finish(fold);
    }

    /// @inheritdoc IShowVerifier
    function policyDigest(Policy calldata policy) public pure returns (bytes32) {
        return keccak256(abi.encode(Transcript.POLICY, policy));
    }

    /// @inheritdoc IShowVerifier
    function scope(address consumer, bytes32 topic) external view returns (bytes32) {
        return Transcript.scope(consumer, topic);
    }

    /// @dev Step 1. The registry and the policy fix the shape, so the prover can leave no part out. The
    /// check of the length is what keeps every later read inside `words`.
    /// @return show The words, with where their parts start.
    /// @return options One set if the policy has conditions, else none: an empty array costs less than an
    /// empty struct.
    function _layOut(Policy calldata policy, uint256[] memory words)
        private
        view
        returns (Show memory show, Options[] memory options)
    {
        if (policy.threshold == 0) revert ZeroThreshold();
        uint256 disclosed = policy.disclosed;
        if (disclosed >> ATTRIBUTES != 0) revert UnknownAttribute();
        unchecked {
            uint256 hidden = ATTRIBUTES - Bitmaps.bits(disclosed);
            show.pairs = 3 + ATTRIBUTES; // B2, K_x, K_k and each K_a
            show.disclosed = disclosed;
            show.words = words;
            show.attributesAt = At.KEYS + G2_WORDS * (2 + ATTRIBUTES);
            // A disclosed attribute takes one word, and a hidden one two.
            show.bitmapAt = show.attributesAt + ATTRIBUTES + hidden;
            show.proofAt = show.bitmapAt + (policy.named ? BITMAP_WORDS : 0);
            // The challenge, the response for ρ, and two for each hidden attribute.
            uint256 proofWords = 2 + 2 * hidden;
            if (policy.conditions != 0) {
                options = new Options[](1);
                options[0].terms = abi.decode(book.terms(policy.conditions), (Terms));
                proofWords += options[0].layOut(show, policy.named);
            }
            if (words.length != show.proofAt + proofWords) revert WrongLength(words.length, show.proofAt + proofWords);
        }
    }

    /// @dev Steps 2 to 5, but for the pairing check, whose terms go into `fold`.
    function _check(
        Policy calldata policy,
        Context calldata context,
        Show memory show,
        Options[] memory options,
        Fold memory fold,
        Verified memory verified
    ) private view {
        // 2. The epoch, the weight and the tag.
        address sealedEpoch = _checkHead(policy.threshold, context.epoch, show, verified);

        // 3. A named show's bitmap, and the required values.
        Vector[] memory vectors;
        if (policy.named || options.length != 0) {
            if (policy.named) verified.backers = _backers(show, sealedEpoch);
            vectors = _vectors(policy.conditions, context.epoch, options, verified.backers);
            if (options.length != 0) {
                _readOptions(context.epoch, show, options[0], verified.backers);
                _cover(options[0].claimKeys, vectors, fold);
            }
        }

        // 4. The holder proof, whose challenge covers the context and the whole body.
        _checkHolderProof(policy, context, show, options);

        // 5. The pairing equations. The challenge weighs E5 against E1, and the fold weighs the rest.
        uint256 e1 = fold.weight();
        _foldWeightProof(show, vectors, e1, fold);
        verified.attributes = _foldKeys(show, e1, fold);
        if (options.length != 0) options[0].addPairs(show, mulmod(e1, show.words[show.proofAt], R), fold, verified);
    }

    /// @dev Step 2. It also reads the epoch's key `C` into `show`.
    /// @return sealedEpoch The contract whose code holds the epoch.
    function _checkHead(uint64 threshold, uint64 epoch, Show memory show, Verified memory verified)
        private
        view
        returns (address sealedEpoch)
    {
        uint256[] memory words = show.words;
        if (words[At.EPOCH] != epoch) revert WrongEpoch(words[At.EPOCH], epoch);

        // An epoch that is not sealed has no code, so its key reads as zero: one that commits to no issuer.
        sealedEpoch = SealedEpochs.locate(registry, SEALED_EPOCH_CODE, epoch);
        show.key = SealedEpochs.key(sealedEpoch);
        if (show.key.isZero()) revert IRegistry.EpochNotSealed(epoch);

        // threshold ≤ W < 2^64. A larger W could stand for a negative weight, which the slack slots alone reach.
        uint256 weight = words[At.WEIGHT];
        if (weight < threshold || weight > type(uint64).max) revert WeightOutOfRange(weight);

        // With Γ' = 0 no signature is needed, and with Δ' = 0 no renewal.
        if (words.g1(At.GAMMA).isZero() || words.g1(At.DELTA).isZero()) revert ZeroTag();

        // forge-lint: disable-next-line(unsafe-typecast) its range was just checked
        verified.weight = uint64(weight);
        verified.nullifier = words.g1(At.NULLIFIER).hash();
    }

    /// @dev Checks the required values, and reads the backers' claim keys from the registry, never from the show.
    function _readOptions(uint64 epoch, Show memory show, Options memory options, uint256[] memory bitmap)
        private
        view
    {
        options.checkRequired(show);
        if (options.terms.claims != Claims.None) options.claimKeys = registry.claimKeys(epoch, bitmap);
    }

    /// @dev Conditions bring in points that are neither in the show nor in `C`: the backers' `U_c`, and the vector of
    /// accepted issuers. The weights hash them from here on. Without that, an issuer could register a `U_c` whose
    /// error in E6 cancels one in E3 and E4, and claim any weight.
    function _cover(uint256[] memory claimKeys, Vector[] memory vectors, Fold memory fold) private pure {
        bytes memory words = abi.encodePacked(fold.seed, claimKeys);
        for (uint256 l; l < vectors.length; ++l) {
            words = abi.encodePacked(words, vectors[l].base.x(), vectors[l].base.y());
        }
        fold.seed = keccak256(words);
    }

    /// @dev The public vectors that E1 must cover. Their commitments never come from the show.
    function _vectors(bytes32 conditions, uint64 epoch, Options[] memory options, uint256[] memory bitmap)
        private
        view
        returns (Vector[] memory vectors)
    {
        bool restricted = options.length != 0 && options[0].terms.acceptedHash != 0;
        vectors = new Vector[](bitmap.length + (restricted ? 1 : 0));
        // ⟨a_l, b⟩ = n_l for each word of the bitmap. Without it, a show could name other backers than its own.
        for (uint256 l; l < bitmap.length; ++l) {
            G1 storage base = _wordBases[l];
            (vectors[l].base, vectors[l].value) = (Points.make(base.x, base.y), bitmap[l]);
        }
        // Accepted issuers: ⟨a, b⟩ = 0, where a is 1 on each issuer's slot that no accepted owner holds.
        if (restricted) vectors[bitmap.length].base = Points.ref(book.refusedSlots(conditions, epoch));
    }

    /// @dev Step 3. The bitmap names only admitted slots: any other has no key, so anyone could set its bit.
    /// The registry's bitmap has no bit past 247, so this bounds each word too.
    function _backers(Show memory show, address sealedEpoch) private view returns (uint256[] memory bitmap) {
        bitmap = SealedEpochs.admitted(sealedEpoch, BITMAP_WORDS);
        for (uint256 l; l < bitmap.length; ++l) {
            uint256 word = show.words[show.bitmapAt + l];
            if (word & ~bitmap[l] != 0) revert InactiveBacker();
            bitmap[l] = word;
        }
    }

    /// @dev Step 4. The challenge covers the context and the whole body, so a show can be neither redirected
    /// nor altered.
    function _checkHolderProof(
        Policy calldata policy,
        Context calldata context,
        Show memory show,
        Options[] memory options
    ) private view {
        uint256[] memory words = show.words;
        (bytes32 bound, Point scopePoint) = _bind(policy, context, show);
        Point gamma = words.g1(At.GAMMA);
        unchecked {
            uint256 response = show.proofAt + 1;

            // Δ' = ρ·Γ'. Without it, a dropped holder could use someone else's renewal.
            Schnorr.Check memory check =
                Schnorr.begin(bound.absorb(words, show.proofAt), words[show.proofAt], words.g1(At.DELTA));
            show.challengeDelta = Points.make(check.commitment.x(), check.commitment.y());
            check.term(gamma, words[response]);

            // nullifier point = ρ·S, with the same ρ. Without it, one holder could have many nullifiers.
            check.equation(words.g1(At.NULLIFIER));
            check.term(scopePoint, words[response]);

            // A_a = m_a·Γ' + o'_a·u for each hidden attribute. Without it, A_a could be any point that makes E5 hold.
            uint256 pos = show.attributesAt;
            for (uint256 a; a < ATTRIBUTES; ++a) {
                if (show.disclosed >> a & 1 == 0) {
                    check.equation(words.g1(pos++));
                    check.term(gamma, words[++response]);
                    check.term(Points.u(), words[++response]);
                }
                ++pos;
            }

            if (options.length != 0) options[0].addEquations(show, check, response);
            if (!check.holds()) revert InvalidHolderProof();
        }
    }

    /// @return bound `H("show", chain, registry, consumer, epoch, C, policy digest, scope, message)`
    /// @return scopePoint `S`. Finding it checks the show's witness.
    function _bind(Policy calldata policy, Context calldata context, Show memory show)
        private
        view
        returns (bytes32 bound, Point scopePoint)
    {
        bytes32 scope_ = Transcript.scope(context.consumer, context.topic);
        uint256[5] memory rest =
            [show.key.x(), show.key.y(), uint256(policyDigest(policy)), uint256(scope_), uint256(context.message)];
        bound = Transcript.show(address(registry), context.consumer, context.epoch, rest);
        scopePoint = HashToCurve.hash(abi.encode(scope_), Transcript.SCOPE_TO_CURVE, show.words, At.SCOPE_WITNESS);
    }

    /// @dev The weight proof. E1's terms on the keys are in `_foldKeys`.
    ///
    /// E1  e(Q, [Z]v) + e(P + (W/N)·g_w, v) + Σ e(g_row/N, K_row) - e(C, B2) = 0
    ///     W and each K_row are sums over the slots that the bits pick from C. Without it, any weight would
    ///     go with any keys.
    /// E2  e(R, [τ]v) - e(P, v) = 0
    ///     P has no constant term. Without it, P could make up for any W in E1.
    /// E3  e(Q_b, [Z]v) - e(B1, B2 - v) = 0
    ///     Each b_k is 0 or 1. Without it, one backer could count many times.
    /// E4  e(u, B2) - e(B1, v) = 0
    ///     B1 and B2 hold the same bits. Without it, E3 could run on other bits than E1.
    function _foldWeightProof(Show memory show, Vector[] memory vectors, uint256 e1, Fold memory fold) private view {
        uint256[] memory words = show.words;
        (uint256 e2, uint256 e3, uint256 e4) = (fold.weight(), fold.weight(), fold.weight());

        // With B2: -B1 from E3, u from E4, and -C from E1.
        Point onBits = fold.pair(words, At.BITS_V);
        onBits.addMul(words.g1(At.BITS_U), BN254.minus(0, e3));
        onBits.addMul(Points.u(), e4);
        onBits.addMul(show.key.negate(), e1);

        // With v: P from E1 and E2, and B1 from E3 and E4.
        fold.onV.addMul(words.g1(At.P), BN254.minus(e1, e2));
        fold.onV.addMul(words.g1(At.BITS_U), BN254.minus(e3, e4));

        // With [τ]v: R from E2.
        fold.onTau.addMul(words.g1(At.R), e2);

        // With [Z]v: Q_b from E3, and Q from E1.
        fold.onVanishing.addMul(words.g1(At.BIT_QUOTIENT), e3);
        fold.onVanishing.addMul(words.g1(At.Q), e1);

        // With v again: (W/N)·g_w from E1. A batch adds up the scalars, and multiplies once.
        fold.onWeightRow = addmod(fold.onWeightRow, mulmod(e1, words[At.WEIGHT], R), R);
        if (vectors.length != 0) _foldVectors(show, vectors, e1, onBits, fold);
    }

    /// @dev Public vectors. In E1, number `l`, from 1, adds `ξ^l·[a_l]g_w` to `C` and `ξ^l·n_l` to `W`.
    /// @param factor E1's weight.
    function _foldVectors(Show memory show, Vector[] memory vectors, uint256 factor, Point onBits, Fold memory fold)
        private
        view
    {
        // ξ hashes W, the bits and every n_l, so that none can be chosen to make up for another.
        bytes32 state = Transcript.hashWithWords(
            abi.encode(Transcript.VECTORS, show.key.x(), show.key.y()), show.words, At.WEIGHT, WEIGHT_AND_BITS_WORDS
        );
        for (uint256 l; l < vectors.length; ++l) {
            Vector memory vector = vectors[l];
            state = keccak256(abi.encode(state, vector.base.x(), vector.base.y(), vector.value));
        }
        for (uint256 l; l < vectors.length; ++l) {
            factor = mulmod(factor, uint256(state), R);
            onBits.addMul(vectors[l].base, BN254.minus(0, factor));
            fold.onWeightRow = addmod(fold.onWeightRow, mulmod(factor, vectors[l].value, R), R);
        }
    }

    /// @dev The signature.
    ///
    /// E5  e(Γ', K_x) + e(Δ', K_k) + Σ e(A_a, K_a) - e(s', v) = 0,   with A_a = m_a·Γ' if it is disclosed
    ///     The keys that E1 weighs signed this tag and these values, and renewed them for this epoch.
    ///     Without it, anyone could claim the weight of any slots.
    ///
    /// Each key's pairing also takes E1's `g_row/N`. The weight is `e1·c`: the challenge `c` is a hash
    /// of all that E1 and E5 contain, so `E1 + c·E5` is zero only if both are, and `c·Δ'` is at hand.
    function _foldKeys(Show memory show, uint256 e1, Fold memory fold)
        private
        view
        returns (uint256[] memory attributes)
    {
        uint256[] memory words = show.words;
        uint256 e5 = mulmod(e1, words[show.proofAt], R);

        // With v: -s'.
        fold.onV.addMul(words.g1(At.SIGNATURE), BN254.minus(0, e5));

        // With K_x: Γ', and g_x/N from E1.
        Point onKey = fold.pair(words, At.KEYS);
        onKey.addMul(words.g1(At.GAMMA), e5);
        onKey.addMul(_keyRowOverN(0), e1);

        // With K_k: e1·(c·Δ' + g_k/N), which takes one multiplication for both.
        show.challengeDelta.add(_keyRowOverN(1));
        fold.pair(words, G2_WORDS + At.KEYS).addMul(show.challengeDelta, e1);

        // With each K_a: A_a, and g_a/N from E1.
        attributes = new uint256[](ATTRIBUTES);
        unchecked {
            uint256 pos = show.attributesAt;
            for (uint256 a; a < ATTRIBUTES; ++a) {
                onKey = fold.pair(words, At.KEYS + 2 * G2_WORDS + G2_WORDS * a);
                if (show.disclosed >> a & 1 == 1) {
                    uint256 value = attributes[a] = words[pos];
                    // Otherwise m_a + R would pass too, and the consumer would read a value that nobody signed.
                    BN254.checkScalar(value);
                    onKey.addMul(words.g1(At.GAMMA), mulmod(e5, value, R));
                    pos += 1;
                } else {
                    onKey.addMul(words.g1(pos), e5);
                    pos += 2;
                }
                onKey.addMul(_keyRowOverN(2 + a), e1);
            }
        }
    }

    /// @dev The pairing check of step 5, for every show in the fold.
    function _finish(Fold memory fold) private view {
        fold.onV.addMul(_weightRowOverN(), fold.onWeightRow);
        if (!fold.isZero()) revert PairingCheckFailed();
    }
}
