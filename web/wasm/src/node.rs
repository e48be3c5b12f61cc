//! The caller's node as an alloy transport.

use std::task::{Context, Poll};

use maacew_bindings::alloy::rpc::json_rpc::{ErrorPayload, RequestPacket, Response, ResponsePacket, ResponsePayload};
use maacew_bindings::alloy::transports::{RpcError, TransportError, TransportErrorKind, TransportFut, TransportResult};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::host::{ask_node, message_of};

/// `NodeAnswer` in `src/node.ts`.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Answer {
    Result(Box<RawValue>),
    Error(ErrorPayload),
    Http { status: u16, body: String },
}

#[derive(Clone)]
pub(crate) struct HostNode;

impl tower_service::Service<RequestPacket> for HostNode {
    type Response = ResponsePacket;
    type Error = TransportError;
    type Future = TransportFut<'static>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<TransportResult<()>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, packet: RequestPacket) -> Self::Future {
        Box::pin(respond(packet))
    }
}

async fn respond(packet: RequestPacket) -> TransportResult<ResponsePacket> {
    let RequestPacket::Single(request) = packet else {
        return Err(TransportErrorKind::custom_str("EIP-1193 has no batches"));
    };
    let answer = ask_node(request.serialized().get()).await;
    let text =
        answer.map_err(|thrown| TransportErrorKind::custom_str(&message_of(&thrown)))?.as_string().unwrap_or_default();
    let payload = match serde_json::from_str(&text).map_err(|cause| RpcError::deser_err(cause, ""))? {
        Answer::Result(result) => ResponsePayload::Success(result),
        Answer::Error(refusal) => ResponsePayload::Failure(refusal),
        Answer::Http { status, body } => return Err(TransportErrorKind::http_error(status, body)),
    };
    Ok(ResponsePacket::Single(Response { id: request.id().clone(), payload }))
}
