// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1} from "../libraries/BN254.sol";
import {IRegistry, IssuerKeys} from "./IRegistry.sol";

/// @notice One issuer's own leaf of a request's claims.
struct Claim {
    G1 commitment;
    bytes32[] path;
    uint256[] message;
}

/// @notice One holder's renewal: an issuer's signature that keeps its backing valid for one epoch.
struct Token {
    G1 delta; // the holder's Δ
    G1 token; // F·z·Δ
}

/// @notice Checks and publishes issuance, so that holders and issuers need no server.
/// @dev Everything here is public: who backs which tag, and every open value. So a board cannot be
/// deployed for a registry with an open value that is not marked public. Anyone may post anything
/// that is valid, and posting it twice does no harm.
///
/// A request names no issuer, so one request serves them all. It is these words: its shape, which is
/// `256·t` plus a bit for each blind attribute; `γ·u`, `δ·u`, the claims' root and each commitment;
/// `Γ`, `Δ` and `π_tg`; then a message for each attribute. A message is `m, o` if it is open. If it is
/// blind, it is the ciphertext's two points, then `π_CI` with responses for `m`, `o` and `k`.
///
/// An answer is the signature, which is still masked if anything is blind, then a
/// proof with responses for `x`, `y_0`, each `y_a`, and `y_c` if there are claims.
interface IIssuanceBoard {
    /// @notice A holder asks for backing, with a request whose proofs hold.
    /// @param id The hash of the request's `aux`.
    event Requested(bytes32 indexed id, uint256[] request);
    /// @notice The issuer in `slot` now has the claim that it needs to answer.
    event ClaimPosted(bytes32 indexed id, uint16 indexed slot, Claim claim);
    /// @notice The issuer with these keys backs the request. Its holder unmasks the answer.
    event Answered(bytes32 indexed id, bytes32 indexed keysDigest, uint256[] answer);
    /// @notice The issuer in `slot` renews a holder for this epoch.
    /// @param delta The holder's `Δ`, compressed.
    event TokenPosted(bytes32 indexed delta, uint64 indexed epoch, uint16 slot, G1 token);

    /// @notice This registry cannot issue on chain: one of its attributes, or its claim, is neither blind nor marked
    /// public.
    error NotPublic();
    /// @notice The request has another number of attributes than the registry.
    error WrongMessageCount();
    /// @notice The request has an open attribute that the registry wants blind, or a blind one that it wants open.
    error WrongMessageForm();
    /// @notice The credential's tag is malformed: one of its points is zero.
    error ZeroTag();
    /// @notice The proof of the request's tag does not verify. It may be for another chain or registry.
    error InvalidTagProof();
    /// @notice An open attribute of the request does not match its commitment.
    error InvalidOpening();
    /// @notice The request's proof for a blind attribute does not verify.
    error InvalidCiphertext();
    /// @notice This registry stores no claims, but one was given.
    error UnexpectedClaim();
    /// @notice This registry stores a claim for each issuer, so the answer must come with one, even if it is empty.
    error MissingClaim();
    /// @notice The request does not contain this claim for this issuer.
    error InvalidClaimPath();
    /// @notice No issuer has registered these keys.
    error UnknownKeys();
    /// @notice The issuer's answer does not match its keys and this request.
    error InvalidAnswer();
    /// @notice The issuer in this slot was not admitted to this epoch with this key.
    error NotInEpoch(uint16 slot, uint64 epoch);
    /// @notice A renewal does not match the issuer's key for this epoch.
    error InvalidTokens();
    /// @notice The batch is empty.
    error EmptyBatch();

    /// @notice Checks and publishes a request, unless that was done before.
    /// @param witness The witness of `h = H(aux)`. It is ignored if the request was posted before,
    /// here and below.
    function postRequest(uint256[] calldata request, uint256[] calldata witness) external returns (bytes32 id);

    /// @notice Publishes the claim that the issuer in `slot` needs, after the request if that is new.
    function postClaim(uint256[] calldata request, uint256[] calldata witness, uint16 slot, Claim calldata claim)
        external;

    /// @notice Publishes an answer, after the request if that is new.
    /// @param claim The issuer's claim if the registry has claims, else nothing.
    function postAnswer(
        uint256[] calldata request,
        uint256[] calldata witness,
        IssuerKeys calldata keys,
        Claim[] calldata claim,
        uint256[] calldata answer
    ) external;

    /// @notice Publishes one issuer's renewals for a sealed epoch, one or many under one proof.
    /// @param key The issuer's `Ĝ` for that epoch.
    function postTokens(uint64 epoch, uint16 slot, G1 calldata key, Token[] calldata tokens, uint256[2] calldata proof)
        external;

    /// @notice The registry whose keys and epochs posts are checked against.
    function registry() external view returns (IRegistry);

    /// @notice The block in which the logs begin.
    function firstBlock() external view returns (uint256);
}
