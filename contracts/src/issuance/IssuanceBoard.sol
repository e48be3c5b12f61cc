// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Claim, IIssuanceBoard, Token} from "../interfaces/IIssuanceBoard.sol";
import {Attribute, IRegistry, IssuerKeys, Schema} from "../interfaces/IRegistry.sol";
import {BN254, G1} from "../libraries/BN254.sol";
import {Generators} from "../libraries/Generators.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Schnorr} from "../libraries/Schnorr.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {KeyProofs} from "../registry/KeyProofs.sol";
import {Message, Request, Requests} from "./Requests.sol";

/// @notice Issuance on chain. See {IIssuanceBoard}.
contract IssuanceBoard is IIssuanceBoard {
    using Points for G1;
    using Points for uint256[];
    using Schnorr for Schnorr.Check;

    /// @inheritdoc IIssuanceBoard
    IRegistry public immutable registry;
    uint256 private immutable ATTRIBUTES;
    /// @dev Bit `a` is set if attribute `a` is blind.
    uint256 private immutable BLIND;
    /// @dev How many claims an answer carries: one or none.
    uint256 private immutable CLAIMS;
    bool private immutable CLAIMS_BLIND;

    /// @inheritdoc IIssuanceBoard
    /// @dev In storage, so that the code is the same wherever it is deployed.
    // slither-disable-next-line immutable-states
    uint256 public firstBlock = block.number;
    mapping(bytes32 requestHash => bool) private _checked;

    /// @dev Reverts with `NotPublic` if the registry has an open value that must stay off the chain.
    constructor(IRegistry registry_) {
        Schema memory schema = registry_.schema();
        uint256 blind;
        for (uint256 a; a < schema.attributes.length; ++a) {
            _checkPublishable(schema.attributes[a]);
            if (schema.attributes[a].blind) blind |= 2 ** a;
        }
        bool hasClaims = bytes(schema.claim.name).length != 0;
        if (hasClaims) _checkPublishable(schema.claim);
        (registry, ATTRIBUTES, BLIND) = (registry_, schema.attributes.length, blind);
        (CLAIMS, CLAIMS_BLIND) = (hasClaims ? 1 : 0, schema.claim.blind);
    }

    /// @inheritdoc IIssuanceBoard
    function postRequest(uint256[] calldata request, uint256[] calldata witness) external returns (bytes32 id) {
        (id,,) = _post(request, witness);
    }

    /// @inheritdoc IIssuanceBoard
    function postClaim(uint256[] calldata request, uint256[] calldata witness, uint16 slot, Claim calldata claim)
        external
    {
        (bytes32 id, Request memory parsed,) = _post(request, witness);
        if (CLAIMS == 0) revert UnexpectedClaim();
        // It reverts on a false claim. Only an answer needs the message that it returns.
        // slither-disable-next-line unused-return
        parsed.checkClaim(slot, claim, CLAIMS_BLIND);
        emit ClaimPosted(id, slot, claim);
    }

    /// @inheritdoc IIssuanceBoard
    function postAnswer(
        uint256[] calldata request,
        uint256[] calldata witness,
        IssuerKeys calldata keys,
        Claim[] calldata claim,
        uint256[] calldata answer
    ) external {
        (bytes32 id, Request memory parsed, Message[] memory messages) = _post(request, witness);
        bytes32 keysDigest = KeyProofs.digest(keys);
        _checkIssuer(parsed, keysDigest, claim, messages);
        if (!_answerHolds(parsed, messages, keys, answer)) revert InvalidAnswer();
        emit Answered(id, keysDigest, answer);
    }

    /// @inheritdoc IIssuanceBoard
    function postTokens(uint64 epoch, uint16 slot, G1 calldata key, Token[] calldata tokens, uint256[2] calldata proof)
        external
    {
        if (tokens.length == 0) revert EmptyBatch();
        // The proof below refuses a key that is off the curve, and so pins the `y` of this one.
        bytes32 stored = registry.seatKey(epoch, slot);
        if (stored == 0 || stored != key.copy().compress()) revert NotInEpoch(slot, epoch);

        // The weights hash the whole batch, so that no false renewal can be fitted to cancel another.
        bytes32 context = Transcript.hashWithPoints(
            abi.encode(Transcript.TOKENS, block.chainid, registry, epoch, key), _points(tokens)
        );
        (Point deltaSum, Point tokenSum) = _publishAndSum(epoch, slot, tokens, context);

        // Ĝ = z·g_k
        Schnorr.Check memory check = Schnorr.begin(context, proof[0], key.copy());
        check.term(Generators.keyRow(1), proof[1]);
        // Σ weight·renewal = F·z·Σ weight·Δ. Without it, anyone could post false renewals in the issuer's name.
        check.equation(tokenSum);
        check.term(deltaSum, mulmod(proof[1], Transcript.epochFactor(address(registry), epoch), BN254.R));
        if (!check.holds()) revert InvalidTokens();
    }

    /// @dev Checks and publishes a request, unless that was done before.
    /// @return id The hash of its `aux`.
    /// @return request Its words, with their layout.
    /// @return messages One for each attribute, and room for the claim's.
    function _post(uint256[] calldata words, uint256[] calldata witness)
        private
        returns (bytes32 id, Request memory request, Message[] memory messages)
    {
        (request, messages) = Requests.parse(words, ATTRIBUTES, BLIND, CLAIMS);
        id = request.id(address(registry));
        // `id` does not cover the tag or the messages, so the whole request is what is remembered.
        bytes32 requestHash = Transcript.absorb(id, request.words, words.length);
        if (_checked[requestHash]) return (id, request, messages);

        if (CLAIMS == 0 && words[Requests.CLAIMS_ROOT] != 0) revert UnexpectedClaim();
        request.checkTag(id, witness);
        for (uint256 a; a < ATTRIBUTES; ++a) {
            request.checkMessage(request.commitment(a), messages[a]);
        }
        _checked[requestHash] = true;
        emit Requested(id, words);
    }

    /// @dev Logs each renewal, and gives `Σ weight·Δ` and `Σ weight·renewal`. The caller reverts unless they match.
    function _publishAndSum(uint64 epoch, uint16 slot, Token[] calldata tokens, bytes32 seed)
        private
        returns (Point deltaSum, Point tokenSum)
    {
        (deltaSum, tokenSum) = (Points.zero(), Points.zero());
        for (uint256 i; i < tokens.length; ++i) {
            Token calldata entry = tokens[i];
            (Point delta, uint256 weight) = (entry.delta.copy(), Transcript.weight(seed, i));
            deltaSum.addMul(delta, weight);
            tokenSum.addMul(entry.token.copy(), weight);
            emit TokenPosted(delta.compress(), epoch, slot, entry.token);
        }
    }

    /// @dev Finds the slot of these keys, checks its claim, and puts that claim's message last in `messages`.
    /// Keys that were since replaced still count in the epochs that they were admitted to.
    function _checkIssuer(Request memory request, bytes32 keysDigest, Claim[] calldata claim, Message[] memory messages)
        private
        view
    {
        (address owner, uint16 slot) = registry.registrant(keysDigest);
        if (owner == address(0)) revert UnknownKeys();
        if (claim.length < CLAIMS) revert MissingClaim();
        if (claim.length > CLAIMS) revert UnexpectedClaim();
        if (CLAIMS == 1) messages[ATTRIBUTES] = request.checkClaim(slot, claim[0], CLAIMS_BLIND);
    }

    /// @dev The answer's proof. Without it, anyone could post a false answer in the issuer's name.
    function _answerHolds(
        Request memory request,
        Message[] memory messages,
        IssuerKeys calldata keys,
        uint256[] calldata answer
    ) private view returns (bool) {
        unchecked {
            // The signature's two words, the challenge, and responses for x, y_0 and each message's y.
            if (answer.length != 5 + messages.length) return false;
            uint256[] calldata proof = answer[2:];

            // G = x·g_x + y_0·g_k + Σ y_a·g_a
            Schnorr.Check memory check =
                KeyProofs.opening(keccak256(abi.encode(Transcript.ANSWER, block.chainid, registry)), keys, proof);
            // U_c = y_c·u
            if (CLAIMS == 1) {
                check.equation(keys.claim.copy());
                check.term(Points.u(), proof[3 + ATTRIBUTES]);
            }
            // signature = x·Γ + y_0·Δ + Σ y·base, with the same secrets
            check.equation(Points.make(answer[0], answer[1]));
            check.term(request.gamma(), proof[1]);
            check.term(request.delta(), proof[2]);
            for (uint256 i; i < messages.length; ++i) {
                check.term(_base(request, messages[i]), proof[3 + i]);
            }
            return check.holds();
        }
    }

    /// @dev What a message's `y` multiplies: `m·Γ` if it is open, and the masked half of its ciphertext if not.
    function _base(Request memory request, Message memory message) private view returns (Point) {
        return message.blind ? message.words.g1(message.pos + 2) : request.gamma().mul(message.words[message.pos]);
    }

    /// @dev The same calldata, read as twice as many points.
    function _points(Token[] calldata tokens) private pure returns (G1[] calldata points) {
        assembly ("memory-safe") {
            points.offset := tokens.offset
            points.length := mul(tokens.length, 2)
        }
    }

    function _checkPublishable(Attribute memory attribute) private pure {
        if (!attribute.blind && !attribute.isPublic) revert NotPublic();
    }
}
