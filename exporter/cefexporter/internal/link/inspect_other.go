//go:build !linux

package link

import "net"

func inspect(*net.TCPConn) tcpState { return tcpState{} }
